#include "canvas/text/text_commands.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/page_icons.h"
#include "canvas/text/text_editor.h"
#include "edit/objects.h"
#include "page/text.h"

#include <QFontDialog>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace locant {

TextCommands::TextCommands(Canvas& canvas, TextEditor& editor)
    : QObject(&editor), canvas_(canvas), editor_(editor), font_(new QAction(tr("&Font…"), this)) {
    const auto addFontToggle = [this](const QString& text, const QString& sign, bool Font::* flag) {
        addToggle(
            text, sign, "Ctrl+" + sign, [flag](const TextRun& run) { return run.font.*flag; },
            [flag](TextRun& run, bool on) { run.font.*flag = on; });
    };
    addFontToggle(tr("&Bold"), "B", &Font::bold);
    addFontToggle(tr("&Italic"), "I", &Font::italic);
    addFontToggle(tr("&Underline"), "U", &Font::underlined);
    for (const TextScript script : {TextScript::Subscript, TextScript::Superscript}) {
        const bool lowers = script == TextScript::Subscript;
        addToggle(
            lowers ? tr("Subscrip&t") : tr("Su&perscript"), lowers ? "x₂" : "x²",
            lowers ? "Ctrl+," : "Ctrl+.",
            [script](const TextRun& run) { return run.script == script; },
            [script](TextRun& run, bool on) { run.script = on ? script : TextScript::Normal; });
    }
    addAlignment(tr("Align &Left"), TextAlignment::Left);
    addAlignment(tr("&Centre"), TextAlignment::Centre);
    addAlignment(tr("Align &Right"), TextAlignment::Right);
    for (const int points : {6, 7, 8, 9, 10, 11, 12, 14, 18, 24, 36}) {
        QAction* size = sizes_.emplace_back(new QAction(tr("%1 pt").arg(points), this));
        size->setCheckable(true);
        size->setData(points);
        connect(size, &QAction::triggered, this, [this, points] {
            change(tr("Text Size"), [points](TextRun& run) { run.font.size = points; });
        });
    }
    connect(font_, &QAction::triggered, this, &TextCommands::chooseFont);
    connect(&canvas.document(), &EditorDocument::changed, this, &TextCommands::follow);
    connect(&canvas.document(), &EditorDocument::selectionChanged, this, &TextCommands::follow);
    follow();
}

void TextCommands::addToggle(const QString& text, const QString& sign, const QString& shortcut,
                             const std::function<bool(const TextRun&)>& isOn,
                             const std::function<void(TextRun&, bool)>& set) {
    auto* action = new QAction(text, this);
    const QString name = QString(text).remove(u'&');
    action->setCheckable(true);
    action->setShortcut(shortcut);
    action->setIconText(sign);
    action->setToolTip(QStringLiteral("%1 (%2)").arg(name, shortcut));
    connect(action, &QAction::triggered, this,
            [this, name, set](bool on) { change(name, [&](TextRun& run) { set(run, on); }); });
    toggles_.push_back({action, isOn});
}

void TextCommands::addAlignment(const QString& text, TextAlignment alignment) {
    QAction* action =
        alignments_.emplace_back(new QAction(icons::textAlignment(alignment), text, this));
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, [this, alignment] {
        if (editor_.isVisible()) {
            editor_.setTextAlignment(alignment);
        } else {
            const PageStyle style = canvas_.document().document().styleOrDefault();
            changeSelected(tr("Align Text"),
                           [&](TextBlock& block) { edit::alignText(block, alignment, style); });
        }
        follow();
    });
}

void TextCommands::fill(QMenu& menu) {
    for (const Toggle& toggle : toggles_) {
        menu.addAction(toggle.action);
    }
    menu.addSeparator();
    menu.addMenu(tr("&Size"))->addActions(sizes_);
    menu.addAction(font_);
    menu.addSeparator();
    menu.addActions(alignments_);
}

QWidget* TextCommands::makeBar() {
    auto* bar = new QFrame(&canvas_);
    bar->setAccessibleName(tr("Text formats"));
    bar->setFrameShape(QFrame::StyledPanel);
    bar->setAutoFillBackground(true);
    bar->setCursor(Qt::ArrowCursor);
    bar->setAttribute(Qt::WA_NoMousePropagation);
    // A click on it must leave the typing where it is.
    bar->setFocusProxy(&editor_);
    bar->setFocusPolicy(Qt::ClickFocus);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(1);
    const auto addButton = [row](QAction* action, const QString& name) {
        auto* button = new QToolButton;
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setAccessibleName(QString(name).remove(u'&'));
        button->setFixedHeight(26);
        button->setMinimumWidth(26);
        if (action) {
            button->setDefaultAction(action);
        }
        row->addWidget(button);
        return button;
    };
    for (const Toggle& toggle : toggles_) {
        QToolButton* button = addButton(toggle.action, toggle.action->text());
        QFont sample = button->font();
        sample.setBold(toggle.isOn({.font = {.bold = true}}));
        sample.setItalic(toggle.isOn({.font = {.italic = true}}));
        sample.setUnderline(toggle.isOn({.font = {.underlined = true}}));
        button->setFont(sample);
    }
    for (QAction* action : alignments_) {
        addButton(action, action->text());
    }
    QToolButton* size = addButton(nullptr, tr("Size"));
    size->setText(tr("Size"));
    size->setPopupMode(QToolButton::InstantPopup);
    size->setMenu(new QMenu(size));
    size->menu()->addActions(sizes_);
    QToolButton* signs = addButton(nullptr, tr("Signs"));
    signs->setText(QStringLiteral("°Δµ"));
    signs->setToolTip(tr("Insert a sign"));
    signs->setPopupMode(QToolButton::InstantPopup);
    signs->setMenu(new QMenu(signs));
    for (const char* sign : {"°C", "−", "Δ", "hν", "µ", "Å", "·", "±", "×", "→", "′", "‡", "α", "β",
                             "γ", "δ", "η", "π", "σ"}) {
        signs->menu()->addAction(sign, &editor_, [this, sign] { editor_.insertPlainText(sign); });
    }
    return bar;
}

QAction* TextCommands::actionFor(QKeyCombination keys) const {
    const auto found = std::ranges::find(toggles_, QKeySequence(keys), [](const Toggle& toggle) {
        return toggle.action->shortcut();
    });
    return found == toggles_.end() ? nullptr : found->action;
}

void TextCommands::change(const QString& step, const RunChange& change) {
    if (editor_.isVisible()) {
        editor_.changeChosenRuns(change);
    } else {
        changeSelected(step, [&](TextBlock& block) {
            std::ranges::for_each(block.runs, change);
            block.runs = mergedRuns(block.runs);
        });
    }
    follow();
}

void TextCommands::follow() {
    const std::vector<TextRun> runs = runsInHand();
    for (const Toggle& toggle : toggles_) {
        toggle.action->setEnabled(!runs.empty());
        toggle.action->setChecked(!runs.empty() && std::ranges::all_of(runs, toggle.isOn));
    }
    const Document& page = canvas_.document().document();
    for (QAction* size : sizes_) {
        size->setEnabled(!runs.empty());
        size->setChecked(!runs.empty() && std::ranges::all_of(runs, [&](const TextRun& run) {
            const double points =
                run.font.size > 0 ? run.font.size : page.styleOrDefault().textSize;
            return points == size->data().toInt();
        }));
    }
    font_->setEnabled(!runs.empty());
    int alignment = editor_.isVisible() ? static_cast<int>(editor_.textAlignment()) : -1;
    for (const ObjectIndex index : canvas_.document().selection().objects) {
        const auto* text = page.objects[index].as<TextBlock>();
        alignment = text ? static_cast<int>(text->alignment) : alignment;
    }
    for (int index = 0; index < alignments_.size(); ++index) {
        alignments_[index]->setEnabled(!runs.empty());
        alignments_[index]->setChecked(index == alignment);
    }
}

void TextCommands::chooseFont() {
    const PageStyle style = canvas_.document().document().styleOrDefault();
    const Font former = runsInHand().front().font;
    QFont shown(QString::fromStdString(former.family.empty() ? style.textFamily : former.family));
    shown.setPointSizeF(former.size > 0 ? former.size : style.textSize);
    shown.setBold(former.bold);
    shown.setItalic(former.italic);
    shown.setUnderline(former.underlined);
    bool accepted = false;
    const QFont font = QFontDialog::getFont(&accepted, shown, &canvas_);
    if (accepted) {
        change(tr("Font"), [&](TextRun& run) {
            run.font = {font.family().toStdString(), font.pointSizeF(), font.bold(), font.italic(),
                        font.underline()};
        });
    }
}

std::vector<TextRun> TextCommands::runsInHand() const {
    if (editor_.isVisible()) {
        return editor_.chosenRuns();
    }
    std::vector<TextRun> runs;
    for (const ObjectIndex index : canvas_.document().selection().objects) {
        if (const auto* text = canvas_.document().document().objects[index].as<TextBlock>()) {
            runs.insert(runs.end(), text->runs.begin(), text->runs.end());
        }
    }
    return runs;
}

void TextCommands::changeSelected(const QString& step,
                                  const std::function<void(TextBlock&)>& change) {
    EditorDocument& document = canvas_.document();
    Document next = document.document();
    for (const ObjectIndex index : document.selection().objects) {
        if (auto* text = next.objects[index].as<TextBlock>()) {
            change(*text);
        }
    }
    document.apply(step, std::move(next), document.selection());
}

} // namespace locant
