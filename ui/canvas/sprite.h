#pragma once

#include "molecule/point.h"

#include <QImage>
#include <QRectF>

#include <functional>

class QPainter;

namespace locant {

/// Something slow to paint, kept as pixels for as long as the zoom is the same and they cover what
/// is in view.
class Sprite {
public:
    using Paint = std::function<void(QPainter&)>;

    /// Both are in the drawing's coordinates.
    Sprite(Paint paint, const QRectF& bounds);

    /// To the nearest pixel.
    void paint(QPainter& painter, Point shift = {});

private:
    void render(const QTransform& toDevice, const QRectF& area);

    Paint paint_;
    QRectF bounds_;
    QImage image_;
    QRectF covered_;
    double scale_ = 0;
};

} // namespace locant
