#include "exchange/arcs.h"

#include <algorithm>
#include <numbers>

namespace locant::exchange {

Point centreOfArc(Point from, Point to, double sweep) {
    return (from + to) / 2 + perpendicular(to - from) / (2 * std::tan(sweep / 2));
}

std::vector<Point> arcBetween(Point from, Point to, double sweep) {
    // A cubic piece keeps close to a circle for a little over a quarter turn.
    constexpr double widestPiece = std::numbers::pi * 0.5603;
    const Point centre = centreOfArc(from, to, sweep);
    const int pieces = static_cast<int>(std::ceil(std::abs(sweep) / widestPiece));
    const double handle = 4.0 / 3 * std::tan(sweep / pieces / 4);
    std::vector<Point> points{from};
    for (int piece = 1; piece <= pieces; ++piece) {
        const Point start = points.back();
        const Point end = centre + rotated(from - centre, sweep * piece / pieces);
        points.insert(points.end(), {start + perpendicular(start - centre) * handle,
                                     end - perpendicular(end - centre) * handle, end});
    }
    return points;
}

std::optional<double> sweepOfArc(const std::vector<Point>& curve) {
    if (curve.size() < 4) {
        return std::nullopt;
    }
    const Point heading = curve[1] - curve[0];
    const Point chord = curve.back() - curve[0];
    return 2 * std::atan2(cross(heading, chord), dot(heading, chord));
}

bool isArc(const std::vector<Point>& curve, double sweep) {
    constexpr double tolerance = 1e-4;
    return std::ranges::equal(curve, arcBetween(curve.front(), curve.back(), sweep),
                              [](Point a, Point b) { return distance(a, b) < tolerance; });
}

} // namespace locant::exchange
