#include "canvas/tools/selection_frame.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "edit/objects.h"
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
    if (selection.objects.size() == 1 && selection == Selection{.objects = selection.objects}) {
        const PageObject& object = canvas.document().document().objects[selection.objects.front()];
        reshapable_ = edit::handlePlaces(object).empty() ? nullptr : &object;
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
    if (objectHandleAt(place) >= 0) {
        return Part::ObjectHandle;
    }
    if (isAt(rotateHandle())) {
        return Part::RotateHandle;
    }
    if (reshapable_) {
        return Part::Outside;
    }
    if (std::ranges::any_of(corners(), isAt)) {
        return Part::ScaleHandle;
    }
    return box_.contains(toQt(place)) ? Part::Inside : Part::Outside;
}

int SelectionFrame::objectHandleAt(Point place) const {
    const std::vector<Point> handles =
        reshapable_ ? edit::handlePlaces(*reshapable_) : std::vector<Point>();
    const auto nearest =
        std::ranges::min_element(handles, {}, [&](Point at) { return distance(at, place); });
    return nearest != handles.end() && distance(*nearest, place) < canvas_.viewport().pixels(9)
               ? static_cast<int>(nearest - handles.begin())
               : -1;
}

void SelectionFrame::paintObjectHandles(QPainter& painter) const {
    if (reshapable_) {
        paintHandles(painter, canvas_, *reshapable_);
    }
}

void SelectionFrame::paint(QPainter& painter) const {
    if (box_.isNull()) {
        return;
    }
    const QColor colour = pointerColour(canvas_.palette());
    painter.setPen(screenPen(painter, translucent(colour, 0.6)));
    painter.setBrush(Qt::NoBrush);
    if (!reshapable_) {
        painter.drawRect(box_);
    }
    painter.drawLine(rotateHandle(), QPointF(box_.center().x(), box_.top()));

    const double radius = canvas_.viewport().pixels(3.5);
    painter.setPen(screenPen(painter, colour, 1.25));
    painter.setBrush(canvas_.palette().base());
    for (const QPointF corner : corners()) {
        if (!reshapable_) {
            painter.drawRect(
                QRectF(corner - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
        }
    }
    painter.drawEllipse(rotateHandle(), 1.4 * radius, 1.4 * radius);
    paintObjectHandles(painter);
}

std::array<QPointF, 4> SelectionFrame::corners() const {
    return {box_.topLeft(), box_.topRight(), box_.bottomLeft(), box_.bottomRight()};
}

QPointF SelectionFrame::rotateHandle() const {
    return {box_.center().x(), box_.top() - canvas_.viewport().pixels(22)};
}

void paintHandles(QPainter& painter, const Canvas& canvas, const PageObject& object) {
    const std::vector<Point> handles = edit::handlePlaces(object);
    const QColor colour = pointerColour(canvas.palette());
    const double radius = canvas.viewport().pixels(3.5);
    for (std::size_t at = 0; at < handles.size(); ++at) {
        // A curve's control points are tied to the ends that they steer.
        const bool steers = object.as<CurvedArrow>() && at % 3 != 0 && at + 1 < handles.size();
        if (steers) {
            painter.setPen(screenPen(painter, translucent(colour, 0.5)));
            painter.drawLine(toQt(handles[at]), toQt(handles[at % 3 == 1 ? at - 1 : at + 1]));
        }
        painter.setPen(screenPen(painter, colour, 1.25));
        painter.setBrush(steers ? QBrush(colour) : canvas.palette().base());
        painter.drawEllipse(toQt(handles[at]), radius, radius);
    }
}

} // namespace locant
