#include "canvas/viewport.h"

#include "diagram/diagram.h"

#include <algorithm>

namespace locant {
namespace {

constexpr double leastBondPixels = 0.1;
constexpr double mostBondPixels = 16 * Viewport::usualBondPixels;
constexpr double fitMarginPixels = 28;

} // namespace

QTransform Viewport::transform() const {
    const QPointF origin = toWidget({});
    return {bondPixels_, 0, 0, bondPixels_, origin.x(), origin.y()};
}

QPointF Viewport::toWidget(Point point) const {
    return toQt((point - centre_) * bondPixels_) + QRectF({}, size_).center();
}

Point Viewport::toDrawing(QPointF pixel) const {
    return centre_ + fromQt(pixel - QRectF({}, size_).center()) / bondPixels_;
}

QRectF Viewport::visibleArea() const {
    return {toQt(toDrawing({})), size_ / bondPixels_};
}

void Viewport::pan(QPointF by) {
    centre_ -= fromQt(by) / bondPixels_;
}

void Viewport::zoomBy(double factor, QPointF anchor) {
    const Point held = toDrawing(anchor);
    bondPixels_ = std::clamp(bondPixels_ * factor, leastBondPixels, mostBondPixels);
    pan(anchor - toWidget(held));
}

void Viewport::fit(const QRectF& area, double greatestZoom) {
    const auto fitting = [](double pixels, double extent) {
        return std::max(pixels - 2 * fitMarginPixels, pixels / 2) / std::max(extent, 1.0);
    };
    centre_ = fromQt(area.center());
    bondPixels_ = std::clamp(
        std::min(fitting(size_.width(), area.width()), fitting(size_.height(), area.height())),
        leastBondPixels, greatestZoom * usualBondPixels);
}

} // namespace locant
