#pragma once

#include "molecule/point.h"

#include <algorithm>
#include <limits>

namespace locant {

/// An upright rectangle; empty until something is included.
struct Box {
    static constexpr double far = std::numeric_limits<double>::max();

    double left = far;
    double top = far;
    double right = -far;
    double bottom = -far;

    static Box around(Point point) { return {point.x, point.y, point.x, point.y}; }

    bool operator==(const Box&) const = default;
    bool empty() const { return right < left || bottom < top; }
    double width() const { return right - left; }
    double height() const { return bottom - top; }
    double size() const { return std::max(width(), height()); }
    double area() const { return std::max(0.0, width()) * std::max(0.0, height()); }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    Box grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
    Box moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }

    void include(Point point) { include(around(point)); }
    void include(const Box& other) {
        *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                 std::max(bottom, other.bottom)};
    }

    Box sharedWith(const Box& other) const {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }

    bool contains(Point point) const { return meets(around(point)); }
    bool meets(const Box& other) const {
        return left <= other.right && other.left <= right && top <= other.bottom &&
               other.top <= bottom;
    }

    double distanceTo(Point point) const {
        return length({std::max({left - point.x, point.x - right, 0.0}),
                       std::max({top - point.y, point.y - bottom, 0.0})});
    }
};

} // namespace locant
