#pragma once

#include "page/objects.h"

#include <QRectF>

#include <array>

class QPainter;

namespace locant {

class Canvas;

/// The box round the selection, with a handle to scale at each corner and one above to rotate. A
/// lone arrow or figure has its own handles in place of the box.
class SelectionFrame {
public:
    enum class Part { Outside, Inside, ScaleHandle, RotateHandle, ObjectHandle };

    /// A lone atom or bond has no frame: all is outside, and nothing is painted.
    explicit SelectionFrame(const Canvas& canvas);

    Point centre() const { return centre_; }
    Part partAt(Point place) const;
    /// Which of `edit::handlePlaces` is there, or -1.
    int objectHandleAt(Point place) const;
    void paint(QPainter& painter) const;
    void paintObjectHandles(QPainter& painter) const;

private:
    std::array<QPointF, 4> corners() const;
    QPointF rotateHandle() const;

    const Canvas& canvas_;
    QRectF box_;
    Point centre_;
    const PageObject* reshapable_ = nullptr;
};

void paintHandles(QPainter& painter, const Canvas& canvas, const PageObject& object);

} // namespace locant
