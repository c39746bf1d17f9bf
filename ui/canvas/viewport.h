#pragma once

#include "molecule/point.h"

#include <QRectF>
#include <QTransform>

namespace locant {

/// Which part of the drawing a widget shows. Pixels are logical ones, the same on every screen.
class Viewport {
public:
    /// The length of a standard bond at 100%.
    static constexpr double usualBondPixels = 44;

    double bondPixels() const { return bondPixels_; }
    double zoom() const { return bondPixels_ / usualBondPixels; }
    /// So many pixels as a length in the drawing.
    double pixels(double count) const { return count / bondPixels_; }
    QTransform transform() const;
    QPointF toWidget(Point point) const;
    Point toDrawing(QPointF pixel) const;
    QRectF visibleArea() const;

    /// The middle of the view stays in the middle.
    void resize(QSizeF size) { size_ = size; }
    void pan(QPointF by);
    /// What lies under `anchor` stays there.
    void zoomBy(double factor, QPointF anchor);
    /// Centres the area, as large as fits up to `greatestZoom`.
    void fit(const QRectF& area, double greatestZoom);

private:
    QSizeF size_;
    Point centre_;
    double bondPixels_ = usualBondPixels;
};

} // namespace locant
