#include "panels/parts/card.h"

#include <QEvent>
#include <QPainter>
#include <QStyle>

namespace locant {

Card::Card(QWidget& over, Qt::Alignment place) : QWidget(&over), place_(place) {
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    over.installEventFilter(this);
    hide();
}

void Card::present() {
    show();
    raise();
    place();
}

void Card::place() {
    const QRect room = parentWidget()->rect().adjusted(12, 12, -12, -12);
    QSize size = sizeHint().boundedTo(room.size());
    if (hasHeightForWidth()) {
        size.setHeight(heightForWidth(size.width()));
    }
    setGeometry(QStyle::alignedRect(layoutDirection(), place_, size, room));
}

bool Card::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden()) {
        place();
    }
    return false;
}

void Card::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().window());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

} // namespace locant
