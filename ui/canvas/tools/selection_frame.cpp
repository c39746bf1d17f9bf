#include "canvas/tools/selection_frame.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "edit/transform.h"

#include <QPainter>

#include <algorithm>

namespace locant {

SelectionFrame::SelectionFrame(const Canvas& canvas) : canvas_(canvas) {
    const Selection& selection = canvas.document().selection();
    const edit::Box bounds = edit::boundsOf(canvas.document().document(), selection);
    const bool loneBond = selection.atoms.empty() && selection.bonds.size() == 1;
    if (bounds.least == bounds.most || loneBond) {
        return;
    }
    centre_ = bounds.centre();
    box_ = QRectF(toQt(bounds.least), toQt(bounds.most));
    for (const AtomIndex atom : selection.atoms) {
        box_ |= canvas.diagram().labelBox(atom);
    }
    const double margin = 0.2 + canvas.viewport().pixels(8);
    box_.adjust(-margin, -margin, margin, margin);
}

SelectionFrame::Part SelectionFrame::partAt(Point place) const {
    if (box_.isNull()) {
        return Part::Outside;
    }
    const auto isAt = [&](QPointF handle) {
        return distance(place, fromQt(handle)) < canvas_.viewport().pixels(9);
    };
    if (isAt(rotateHandle())) {
        return Part::RotateHandle;
    }
    if (std::ranges::any_of(corners(), isAt)) {
        return Part::ScaleHandle;
    }
    return box_.contains(toQt(place)) ? Part::Inside : Part::Outside;
}

void SelectionFrame::paint(QPainter& painter) const {
    if (box_.isNull()) {
        return;
    }
    const QColor colour = pointerColour(canvas_.palette());
    painter.setPen(screenPen(painter, translucent(colour, 0.6)));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box_);
    painter.drawLine(rotateHandle(), QPointF(box_.center().x(), box_.top()));

    const double radius = canvas_.viewport().pixels(3.5);
    painter.setPen(screenPen(painter, colour, 1.25));
    painter.setBrush(canvas_.palette().base());
    for (const QPointF corner : corners()) {
        painter.drawRect(QRectF(corner - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
    }
    painter.drawEllipse(rotateHandle(), 1.4 * radius, 1.4 * radius);
}

std::array<QPointF, 4> SelectionFrame::corners() const {
    return {box_.topLeft(), box_.topRight(), box_.bottomLeft(), box_.bottomRight()};
}

QPointF SelectionFrame::rotateHandle() const {
    return {box_.center().x(), box_.top() - canvas_.viewport().pixels(22)};
}

} // namespace locant
