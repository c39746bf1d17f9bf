#pragma once

// Other editors have arrows that are arcs of circles; a page has Bézier curves.

#include "molecule/point.h"

#include <optional>
#include <vector>

namespace locant::exchange {

/// `sweep` is clockwise on the screen, and neither nothing nor a full turn.
Point centreOfArc(Point from, Point to, double sweep);

/// As `CurvedArrow::points`.
std::vector<Point> arcBetween(Point from, Point to, double sweep);

/// The sweep that the curve has if it is an arc, to judge by how it sets out.
std::optional<double> sweepOfArc(const std::vector<Point>& curve);

/// Whether the curve is what `arcBetween` gives for its ends and this sweep.
bool isArc(const std::vector<Point>& curve, double sweep);

} // namespace locant::exchange
