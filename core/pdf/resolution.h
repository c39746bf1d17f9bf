#pragma once

#include <QSizeF>

#include <algorithm>
#include <cmath>

namespace locant::pdf {

/// The pixels to a point with which a page of this size is drawn.
inline double scaleFor(QSizeF points) {
    // A journal's bond then has 60 pixels, and the smallest of its letters 15.
    constexpr double dotsPerInch = 300;
    // A poster, or a photograph with a point to the pixel, is drawn more coarsely.
    constexpr double mostPixels = 16e6;
    constexpr double longestSide = 16'000;
    return std::min({dotsPerInch / 72, std::sqrt(mostPixels / (points.width() * points.height())),
                     longestSide / std::max(points.width(), points.height())});
}

} // namespace locant::pdf
