#include "canvas/ink_painter.h"

#include "diagram/diagram.h"

#include <QPainter>

namespace locant {

void paintInk(QPainter& painter, const Stroke& stroke, const QColor& colour) {
    QPen pen(colour, 0, Qt::SolidLine, Qt::RoundCap);
    for (std::size_t i = 0; i < stroke.size(); ++i) {
        pen.setWidthF(0.02 + 0.06 * stroke[i].pressure);
        painter.setPen(pen);
        painter.drawLine(toQt(stroke[i > 0 ? i - 1 : 0].position), toQt(stroke[i].position));
    }
}

} // namespace locant
