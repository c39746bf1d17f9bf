#pragma once

#include "page/objects.h"

namespace locant {

/// The page as an arrow sees it: x runs from its tail to its tip, and y is negative on the side
/// where its conditions are read first, which is over it or to the right of an upright one.
struct ArrowFrame {
    explicit ArrowFrame(const Arrow& arrow)
        : tail(arrow.tail), along(unit(arrow.tip - arrow.tail)), under(perpendicular(along)),
          size(distance(arrow.tail, arrow.tip)) {
        if (isUpright() ? under.x > 0 : under.y < 0) {
            under = -under;
        }
    }

    bool isUpright() const { return std::abs(along.x) < 0.26; }
    Point seen(Point point) const { return {dot(point - tail, along), dot(point - tail, under)}; }
    Box seen(const Box& box) const {
        const Point middle = seen(box.centre());
        const Point half{reach(box, along), reach(box, under)};
        return {middle.x - half.x, middle.y - half.y, middle.x + half.x, middle.y + half.y};
    }

    /// How far the box extends from its middle in the direction of the unit vector.
    static double reach(const Box& box, Point way) {
        return (box.width() * std::abs(way.x) + box.height() * std::abs(way.y)) / 2;
    }
    /// How far a box that was `seen` stays from the arrow's line.
    static double offLine(const Box& box) { return std::max({box.top, -box.bottom, 0.0}); }

    Point tail;
    Point along;
    Point under;
    double size;
};

} // namespace locant
