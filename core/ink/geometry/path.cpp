#include "ink/geometry/path.h"

#include "ink/tuning.h"

#include <numeric>

namespace locant::ink {

Path pathOf(const Stroke& stroke) {
    Path path(stroke.size());
    std::ranges::transform(stroke, path.begin(), &InkPoint::position);
    return path;
}

Box boxOf(std::span<const Point> points) {
    Box box;
    for (const Point point : points) {
        box.include(point);
    }
    return box;
}

double lengthOf(const Path& path) {
    double total = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        total += distance(path[i - 1], path[i]);
    }
    return total;
}

Path resampled(const Path& path, int steps) {
    const double step = lengthOf(path) / steps;
    Path result{path.front()};
    result.reserve(steps + 1);
    double walked = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double piece = distance(path[i - 1], path[i]);
        while (std::ssize(result) < steps && step * result.size() < walked + piece) {
            const double share = (step * result.size() - walked) / piece;
            result.push_back(path[i - 1] + (path[i] - path[i - 1]) * share);
        }
        walked += piece;
    }
    result.resize(steps + 1, path.back());
    return result;
}

Path smoothed(const Path& path) {
    Path result = path;
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
        result[i] = (path[i - 1] + path[i] * 2 + path[i + 1]) / 4;
    }
    return result;
}

double distanceToPath(Point point, const Path& path) {
    double nearest = distance(point, path.front());
    for (std::size_t i = 1; i < path.size(); ++i) {
        nearest = std::min(nearest, distanceToSegment(point, path[i - 1], path[i]));
    }
    return nearest;
}

std::vector<int> turningPoints(const Path& path, double tolerance, double share) {
    std::vector<int> cuts{0};
    std::vector<int> ahead{static_cast<int>(path.size()) - 1};
    while (!ahead.empty()) {
        const int from = cuts.back();
        const int to = ahead.back();
        const double chord = distance(path[from], path[to]);
        int furthest = from;
        double deviation = 0;
        double arc = 0;
        for (int i = from + 1; i <= to; ++i) {
            arc += distance(path[i - 1], path[i]);
            const double here = distanceToSegment(path[i], path[from], path[to]);
            if (here > deviation) {
                deviation = here;
                furthest = i;
            }
        }
        // A long zigzag stays near its chord, but is much longer than it.
        const bool winds =
            deviation > tolerance && arc > (1 + tuning::line::windingShare * share) * chord;
        if (furthest != from && furthest != to &&
            (winds || deviation > tolerance + share * chord)) {
            ahead.push_back(furthest);
        } else {
            cuts.push_back(to);
            ahead.pop_back();
        }
    }
    return cuts;
}

Path convexHull(Path points) {
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    Path hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        std::ranges::reverse(points);
        if (side == 0 && hull.size() > 1) {
            hull.pop_back();
        }
    }
    return hull;
}

bool hullContains(const Path& hull, Point point, double margin) {
    bool inside = hull.size() > 3;
    for (std::size_t i = 1; inside && i < hull.size(); ++i) {
        inside = cross(hull[i] - hull[i - 1], point - hull[i - 1]) >= 0;
    }
    return inside || distanceToPath(point, hull) <= margin;
}

std::vector<ClosePair> closePairs(const std::vector<Point>& points, double reach) {
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int index) { return points[index].x; });
    std::vector<ClosePair> pairs;
    for (auto a = order.begin(); a != order.end(); ++a) {
        for (auto b = a + 1; b != order.end() && points[*b].x - points[*a].x < reach; ++b) {
            const Point between = points[*a] - points[*b];
            if (dot(between, between) < reach * reach) {
                pairs.push_back({length(between), std::min(*a, *b), std::max(*a, *b)});
            }
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

} // namespace locant::ink
