#include "canvas/text/text_editor.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "canvas/text/text_commands.h"
#include "canvas/tools/tool.h"
#include "edit/objects.h"

#include <QAction>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTextLayout>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace locant {

TextEditor::TextEditor(Canvas& canvas)
    : QTextEdit(&canvas), canvas_(canvas), commands_(new TextCommands(canvas, *this)),
      formatBar_(commands_->makeBar()) {
    setAccessibleName(tr("Text"));
    setAcceptRichText(false);
    setTabChangesFocus(true);
    setFrameStyle(QFrame::Box | QFrame::Plain);
    setWordWrapMode(QTextOption::NoWrap);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
    formatBar_->hide();
    connect(this, &QTextEdit::textChanged, this, &TextEditor::followText);
    connect(this, &QTextEdit::selectionChanged, commands_, &TextCommands::follow);
    connect(this, &QTextEdit::currentCharFormatChanged, commands_, &TextCommands::follow);
    connect(&canvas, &Canvas::viewportChanged, this, &TextEditor::followView);
    // What was typed belongs to the page that has gone.
    connect(&canvas.document(), &EditorDocument::wasReset, this, [this] {
        open_ = false;
        hide();
        formatBar_->hide();
    });
}

void TextEditor::open(ObjectIndex index, PageObject object) {
    index_ = index;
    original_ = std::move(object);
    block_ = *original_.as<TextBlock>();
    pixelsPerPoint_ = look().pixelsPerPoint;
    {
        const QScopedValueRollback quiet(formatting_, true);
        clear();
        fillWithRuns(*document(), block_.runs, look());
        document()->clearUndoRedoStacks();
        moveCursor(QTextCursor::End);
        if (block_.runs.empty()) {
            setCurrentCharFormat(look().formatOf({}, false));
        }
    }
    originalRuns_ = runsOf(*document(), 0, document()->characterCount());
    QPalette colours;
    colours.setColor(QPalette::WindowText, pointerColour(canvas_.palette()));
    setPalette(colours);
    open_ = true;
    show();
    formatBar_->show();
    place();
    setFocus();
    commands_->follow();
    emit standsInFor(index);
    canvas_.showHint(tr("Enter starts a new line. Press Esc or click elsewhere to finish."));
}

void TextEditor::setToolAfterwards(Tool* tool) {
    toolAfterwards_ = tool;
}

void TextEditor::commit() {
    if (!std::exchange(open_, false)) {
        return;
    }
    if (hasFocus()) {
        canvas_.setFocus();
    }
    hide();
    formatBar_->hide();
    emit standsInFor(noObject);
    canvas_.showHint(canvas_.usualHint());

    TextBlock text = block_;
    if (auto runs = runsOf(*document(), 0, document()->characterCount()); runs != originalRuns_) {
        text.runs = std::move(runs);
    }
    if (text != *original_.as<TextBlock>()) {
        // Something may have been pasted or opened meanwhile.
        Document next = canvas_.document().document();
        const bool isThere = index_ != noObject && index_ < std::ssize(next.objects) &&
                             next.objects[index_] == original_;
        edit::setText(next, isThere ? index_ : noObject, std::move(text));
        canvas_.document().apply(tr("Text"), std::move(next));
    }
    commands_->follow();
}

void TextEditor::leave() {
    const bool wasOpen = open_;
    commit();
    if (wasOpen && toolAfterwards_) {
        canvas_.setTool(*toolAfterwards_);
    }
}

std::vector<TextRun> TextEditor::chosenRuns() const {
    const QTextCursor cursor = textCursor();
    return cursor.hasSelection()
               ? runsOf(*document(), cursor.selectionStart(), cursor.selectionEnd())
               : std::vector{runOf(currentCharFormat())};
}

void TextEditor::changeChosenRuns(const RunChange& change) {
    if (const QTextCursor cursor = textCursor(); cursor.hasSelection()) {
        changeRuns(*document(), cursor.selectionStart(), cursor.selectionEnd(), look(), change);
    } else {
        TextRun run = runOf(currentCharFormat());
        const TextScript script = run.script;
        change(run);
        setCurrentCharFormat(
            look().formatOf(run, run.script != script && run.script != TextScript::Normal));
    }
    setFocus();
}

TextAlignment TextEditor::textAlignment() const {
    return block_.alignment;
}

void TextEditor::setTextAlignment(TextAlignment alignment) {
    TextBlock text = block_;
    text.runs = runsOf(*document(), 0, document()->characterCount());
    edit::alignText(text, alignment, look().style);
    block_.alignment = alignment;
    block_.position = text.position;
    place();
}

void TextEditor::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape ||
        (isEnter && event->modifiers().testFlag(Qt::ControlModifier))) {
        leave();
    } else if (QAction* action = commands_->actionFor(event->keyCombination())) {
        action->trigger();
    } else {
        QTextEdit::keyPressEvent(event);
    }
    // No key goes on to the canvas, where it would edit the drawing.
    event->accept();
}

void TextEditor::focusOutEvent(QFocusEvent* event) {
    QTextEdit::focusOutEvent(event);
    // A press on the canvas is the text tool's to answer.
    const Qt::FocusReason reason = event->reason();
    if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason &&
        reason != Qt::MenuBarFocusReason && !canvas_.hasFocus()) {
        commit();
    }
}

TextLook TextEditor::look() const {
    const Document& page = canvas_.document().document();
    PageStyle style = page.styleOrDefault();
    if (!page.style) {
        const Style& shown = canvas_.drawingStyle();
        style.bondLength = shown.bondLength;
        style.textSize = shown.fontSize;
        style.textFamily = shown.fontFamily.toStdString();
    }
    const std::optional<Colour>& ink = original_.colour;
    return {style, canvas_.viewport().bondPixels() / style.bondLength,
            ink ? QColor(ink->red, ink->green, ink->blue) : inkColour(canvas_.theme())};
}

void TextEditor::followText() {
    if (open_ && !formatting_) {
        const QScopedValueRollback quiet(formatting_, true);
        followFormulas(*document());
        place();
    }
}

void TextEditor::followView() {
    if (!open_) {
        return;
    }
    if (std::exchange(pixelsPerPoint_, look().pixelsPerPoint) != look().pixelsPerPoint) {
        changeRuns(*document(), 0, document()->characterCount(), look(), [](TextRun&) {});
    }
    place();
}

void TextEditor::place() {
    constexpr int leastWidth = 28;
    constexpr std::array alignments{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
    const int step = static_cast<int>(block_.alignment);
    if (QTextOption option = document()->defaultTextOption();
        option.alignment() != alignments.at(step)) {
        option.setAlignment(alignments.at(step));
        document()->setDefaultTextOption(option);
    }
    const int rim = 2 * frameWidth();
    resize(std::max(leastWidth, static_cast<int>(std::ceil(document()->idealWidth())) + rim + 2),
           static_cast<int>(std::ceil(document()->size().height())) + rim);
    const QTextLayout* first = document()->firstBlock().layout();
    const double margin = document()->documentMargin() + frameWidth();
    const double ascent = first->lineCount() > 0 ? first->lineAt(0).ascent() : 0;
    const QPointF corner = canvas_.viewport().toWidget(block_.position) -
                           QPointF(margin + (width() - 2 * margin) * step / 2, margin + ascent);
    move(corner.toPoint());

    formatBar_->adjustSize();
    const int above = y() - formatBar_->height() - 4;
    formatBar_->move(std::max(0, std::min(x(), canvas_.width() - formatBar_->width())),
                     above >= 0 ? above : geometry().bottom() + 4);
}

} // namespace locant
