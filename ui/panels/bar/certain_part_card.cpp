#include "panels/bar/certain_part_card.h"

#include <QPainter>

namespace locant {

CertainPartCard::CertainPartCard(QWidget& over) : Card(over, Qt::AlignBottom | Qt::AlignLeft) {
    setAccessibleName(tr("Certain so far"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void CertainPartCard::setPart(const Molecule& part) {
    if (part.empty()) {
        hide();
        return;
    }
    diagram_ = Diagram(part);
    present();
    update();
}

QSize CertainPartCard::sizeHint() const {
    return {250, 180};
}

void CertainPartCard::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRect inside = rect().adjusted(12, 8, -12, -12);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(inside, Qt::AlignTop | Qt::AlignLeft, accessibleName());
    diagram_.fit(painter, inside.adjusted(0, fontMetrics().height() + 6, 0, 0), 26);
    diagram_.paint(painter, themeOn(palette().color(QPalette::Window)));
}

} // namespace locant
