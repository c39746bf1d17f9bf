#include "vision/view.h"

#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

int paddedSide(double pixels) {
    return static_cast<int>(std::ceil((pixels + 2 * tuning::viewMargin) / networkGrain)) *
           networkGrain;
}

/// Brings a typical stroke to full strength, as resources/vision/wear.py does.
void normaliseStrength(Plane& ink) {
    const float threshold = 0.25F * std::ranges::max(ink.values);
    std::vector<float> strong;
    std::ranges::copy_if(ink.values, std::back_inserter(strong),
                         [&](float value) { return value > threshold; });
    const float level = std::max(1e-3F, quantile(std::move(strong), 0.8));
    for (float& value : ink.values) {
        value = std::min(1.0F, value / level);
    }
}

} // namespace

InkedPage::InkedPage(Plane ink) : ink_(std::move(ink)) {
    const float threshold =
        std::max(tuning::faintestInk, tuning::inkShareOfDarkest * std::ranges::max(ink_.values));
    int left = ink_.width;
    int top = ink_.height;
    int right = 0;
    int bottom = 0;
    double inked = 0;
    double edges = 1;
    for (int y = 0; y < ink_.height; ++y) {
        for (int x = 0; x < ink_.width; ++x) {
            if (ink_.at(x, y) > threshold) {
                left = std::min(left, x);
                right = std::max(right, x + 1);
                top = std::min(top, y);
                bottom = y + 1;
                ++inked;
                edges += ink_.atOrZero(x - 1, y) > threshold && ink_.atOrZero(x, y - 1) > threshold
                             ? 0
                             : 1;
            }
        }
    }
    strokeWidth_ = std::max(1.0, inked / edges);
    corner_ = {static_cast<double>(left), static_cast<double>(top)};
    extent_ = Point{static_cast<double>(right), static_cast<double>(bottom)} - corner_;
}

double InkedPage::areaAt(double zoom) const {
    return static_cast<double>(paddedSide(extent_.x * zoom)) * paddedSide(extent_.y * zoom);
}

View InkedPage::viewAt(Point zoom) const {
    const int width = paddedSide(extent_.x * zoom.x);
    const int height = paddedSide(extent_.y * zoom.y);
    const Point origin = corner_ + (extent_ - Point{width / zoom.x, height / zoom.y}) / 2;
    Plane ink = resampled(ink_, origin, zoom, width, height);
    normaliseStrength(ink);
    return {origin, zoom, Perception(std::move(ink))};
}

Result<View> InkedPage::focusedView() const {
    if (extent_.x <= 0) {
        return Problem{"the picture is blank"};
    }
    // A drawing that is too small can pass for another, its rings for letters, so err on the large
    // side.
    const double side =
        std::max(std::sqrt(extent_.x * extent_.y), std::max(extent_.x, extent_.y) / 4);
    double zoom = std::min(tuning::greatestZoom, std::clamp(tuning::firstStrokeWidth / strokeWidth_,
                                                            tuning::smallestFirstView / side,
                                                            tuning::largestFirstView / side));
    for (int attempt = 1;; ++attempt) {
        View view = viewAt({zoom, zoom});
        // On a whole page the structures are at first too small to be seen at all.
        const bool seen = view.perception.structureArea() >= tuning::leastStructureArea;
        const double wanted = std::min(
            tuning::greatestZoom,
            seen ? zoom * tuning::bestMagnification / view.perception.magnification() : zoom * 2.5);
        const bool last = attempt == tuning::mostFocusings ||
                          areaAt(wanted) > tuning::largestViewArea || (!seen && zoom > 1);
        if (seen && (last || std::abs(std::log(wanted / zoom)) < tuning::focusTolerance)) {
            return view;
        }
        if (last) {
            return Problem{"no structure was found in the picture"};
        }
        zoom = wanted;
    }
}

} // namespace locant::vision
