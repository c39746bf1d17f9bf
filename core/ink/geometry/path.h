#pragma once

#include "ink/geometry/box.h"
#include "molecule/stroke.h"

#include <span>
#include <vector>

namespace locant::ink {

/// The shape of a stroke: at least one point.
using Path = std::vector<Point>;

Path pathOf(const Stroke& stroke);
Box boxOf(std::span<const Point> points);
double lengthOf(const Path& path);

/// `steps` + 1 points at equal distances along the path.
Path resampled(const Path& path, int steps);

/// Each inner point averaged with its neighbours, which takes out a mouse's staircase.
Path smoothed(const Path& path);

double distanceToPath(Point point, const Path& path);

/// The places at which a path must be cut, ends included, for no point to lie further from its
/// piece than `tolerance` plus `share` of the length of that piece.
std::vector<int> turningPoints(const Path& path, double tolerance, double share);

/// A closed path, clockwise on the screen.
Path convexHull(Path points);
bool hullContains(const Path& hull, Point point, double margin);

struct ClosePair {
    double distance = 0;
    int first = 0;
    int second = 0;

    auto operator<=>(const ClosePair&) const = default;
};

/// Every two of the points that are nearer than `reach`, nearest first.
std::vector<ClosePair> closePairs(const std::vector<Point>& points, double reach);

/// The middle of the values, of which there must be some.
double median(std::vector<double> values);

} // namespace locant::ink
