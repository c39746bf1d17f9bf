#include "panels/parts/elided_label.h"

#include "panels/parts/wording.h"

#include <QEvent>
#include <QPainter>
#include <QTextLayout>

namespace locant {

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {0, fontMetrics().height()};
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        setToolTip(sizeHint().width() > width() ? literalToolTip(text()) : QString());
    }
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    QString rest = text();
    QString firstLine;
    if (height() >= 2 * fontMetrics().height() && wraps_) {
        QTextLayout layout(rest, font());
        layout.beginLayout();
        QTextLine line = layout.createLine();
        line.setLineWidth(width());
        if (line.textLength() < rest.size()) {
            firstLine = rest.left(line.textLength()) + u'\n';
            rest.remove(0, line.textLength());
        }
    }
    painter.drawText(
        rect(), Qt::AlignVCenter,
        firstLine + fontMetrics().elidedText(rest.replace(u'\n', u' '), Qt::ElideRight, width()));
}

} // namespace locant
