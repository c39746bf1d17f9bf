#pragma once

#include "molecule/point.h"

#include <QRectF>

#include <array>

class QPainter;

namespace locant {

class Canvas;

/// The box round the selection, with a handle to scale at each corner and one above to rotate.
class SelectionFrame {
public:
    enum class Part { Outside, Inside, ScaleHandle, RotateHandle };

    /// A lone atom or bond has no frame: all is outside, and nothing is painted.
    explicit SelectionFrame(const Canvas& canvas);

    Point centre() const { return centre_; }
    Part partAt(Point place) const;
    void paint(QPainter& painter) const;

private:
    std::array<QPointF, 4> corners() const;
    QPointF rotateHandle() const;

    const Canvas& canvas_;
    QRectF box_;
    Point centre_;
};

} // namespace locant
