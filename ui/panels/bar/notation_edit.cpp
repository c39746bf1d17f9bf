#include "panels/bar/notation_edit.h"

#include "canvas/marks.h"
#include "molecule/input_limits.h"
#include "panels/parts/look.h"
#include "panels/parts/wording.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace locant {
namespace {

constexpr int mostLines = 4;

bool isHistoryKey(const QKeyEvent& key) {
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
}

} // namespace

NotationEdit::NotationEdit(QWidget* parent) : QTextEdit(parent) {
    setAccessibleName(tr("Notation"));
    setFont(notationFont(1.35));
    setAcceptRichText(false);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setFrameShape(QFrame::NoFrame);
    setWordWrapMode(QTextOption::WrapAnywhere);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setInputMethodHints(Qt::ImhNoAutoUppercase | Qt::ImhNoPredictiveText);
    setMouseTracking(true);
    document()->setDocumentMargin(6);
    fitHeight();
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &NotationEdit::fitHeight);
    connect(this, &QTextEdit::textChanged, this, &NotationEdit::noteChange);
}

std::string NotationEdit::notation() const {
    return text_.toStdString();
}

void NotationEdit::setNotation(std::string_view text) {
    if (shown(text) != text_) {
        const QSignalBlocker silence(this);
        setPlainText(shown(text));
        text_ = toPlainText();
        moveCursor(QTextCursor::End);
    }
    fault_ = lit_ = std::nullopt;
    showMarks();
}

void NotationEdit::noteChange() {
    const QString former = std::exchange(text_, toPlainText());
    if (former != text_) {
        fault_ = lit_ = std::nullopt;
        showMarks();
        emit edited(allSelected_ || former.isEmpty() || text_.isEmpty());
    }
}

void NotationEdit::fitHeight() {
    const double margins = 2 * document()->documentMargin();
    const int line = fontMetrics().lineSpacing() + 1;
    setFixedHeight(
        qCeil(std::clamp(document()->size().height(), line + margins, mostLines * line + margins)));
}

void NotationEdit::markFault(std::optional<Span> place) {
    fault_ = place;
    showMarks();
}

void NotationEdit::light(std::optional<Span> place) {
    if (std::exchange(lit_, place) != place) {
        showMarks();
    }
}

int NotationEdit::positionOf(int offset) const {
    return static_cast<int>(QString::fromUtf8(text_.toUtf8().left(offset)).size());
}

QRect NotationEdit::boxOfCharacter(int position) const {
    QTextCursor cursor(document());
    cursor.setPosition(position);
    QRect box = cursorRect(cursor);
    box.setWidth(fontMetrics().horizontalAdvance(u'0'));
    return box;
}

QRect NotationEdit::boxAt(int offset) const {
    return boxOfCharacter(positionOf(offset));
}

void NotationEdit::showMarks() {
    QList<ExtraSelection> marks;
    const auto mark = [&](std::optional<Span> place, const QColor& colour) {
        if (place) {
            ExtraSelection selection{.cursor = QTextCursor(document())};
            selection.cursor.setPosition(positionOf(place->begin));
            selection.cursor.setPosition(positionOf(place->end), QTextCursor::KeepAnchor);
            selection.format.setBackground(colour);
            marks << selection;
        }
    };
    mark(fault_, translucent(errorColour(palette()), 0.3));
    mark(lit_, litColour(palette()));
    setExtraSelections(marks);
    viewport()->update();
}

void NotationEdit::paintEvent(QPaintEvent* event) {
    QTextEdit::paintEvent(event);
    if (!fault_) {
        return;
    }
    // A caret shows even a place that has no character, such as the end.
    const QRectF box = boxAt(fault_->begin);
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center().x(), box.bottom());
    painter.setPen(Qt::NoPen);
    painter.setBrush(errorColour(palette()));
    painter.drawPolygon(QPolygonF({{0, -1}, {4.5, 5}, {-4.5, 5}}));
}

bool NotationEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (isHistoryKey(key) ||
            (key.matches(QKeySequence::Copy) && !textCursor().hasSelection())) {
            event->ignore();
            return true;
        }
    } else if (event->type() == QEvent::FocusOut) {
        // A selection left behind would hide the symbols that light up. Menus only borrow the
        // focus.
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason) {
            moveCursor(QTextCursor::End);
        }
    } else if (event->type() == QEvent::Leave) {
        emit pointedAt(-1);
    } else if (event->type() == QEvent::PaletteChange) {
        showMarks();
    }
    return QTextEdit::event(event);
}

void NotationEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit finished();
    } else if (event->key() == Qt::Key_Escape) {
        emit abandoned();
    } else {
        const QScopedValueRollback replacing(allSelected_,
                                             textCursor().selectedText().size() == text_.size());
        QTextEdit::keyPressEvent(event);
    }
}

void NotationEdit::mouseMoveEvent(QMouseEvent* event) {
    QTextEdit::mouseMoveEvent(event);
    const int gap = cursorForPosition(event->pos()).position();
    for (const int position : {gap, gap - 1}) {
        if (position >= 0 && position < text_.size() &&
            boxOfCharacter(position).contains(event->pos())) {
            emit pointedAt(static_cast<int>(text_.left(position).toUtf8().size()));
            return;
        }
    }
    emit pointedAt(-1);
}

bool NotationEdit::canInsertFromMimeData(const QMimeData* data) const {
    return !data->formats().isEmpty();
}

void NotationEdit::insertFromMimeData(const QMimeData* data) {
    const QString pasted = data->text();
    const QString line = pasted.trimmed();
    if (data->hasUrls() || pasted.isEmpty() || line.contains(u'\n') || line.contains(u'\r') ||
        line.size() > 2 * limits::notationCharacters) {
        emit bulkPasted(data);
        return;
    }
    const bool whole = textCursor().selectedText().size() == text_.size();
    const QScopedValueRollback replacing(allSelected_, whole);
    // In the middle of a notation, a space at the start of the paste announces a locant.
    insertPlainText(whole ? line : QString(pasted).remove(u'\n').remove(u'\r'));
    if (whole) {
        emit finished();
    }
}

QMimeData* NotationEdit::createMimeDataFromSelection() const {
    auto* data = new QMimeData;
    data->setText(textCursor().selectedText());
    return data;
}

} // namespace locant
