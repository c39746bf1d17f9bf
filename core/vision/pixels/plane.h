#pragma once

#include "molecule/point.h"

#include <vector>

namespace locant::vision {

/// One number for each pixel, row by row. The centre of the first pixel is at (0.5, 0.5).
struct Plane {
    int width = 0;
    int height = 0;
    std::vector<float> values;

    Plane() = default;
    Plane(int columns, int rows)
        : width(columns), height(rows), values(static_cast<std::size_t>(columns) * rows) {}

    float& at(int x, int y) { return values[static_cast<std::size_t>(y) * width + x]; }
    float at(int x, int y) const { return values[static_cast<std::size_t>(y) * width + x]; }
    bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < width && y < height; }
    /// Zero beyond the edge.
    float atOrZero(int x, int y) const { return contains(x, y) ? at(x, y) : 0; }
    float interpolated(Point place) const;
};

/// A new plane whose point p shows the old one's `origin + p / zoom`.
Plane resampled(const Plane& plane, Point origin, Point zoom, int width, int height);

Plane turnedClockwise(const Plane& plane);

/// The value below which `share` of the values lie; 0 if there are none.
float quantile(std::vector<float> values, double share);

} // namespace locant::vision
