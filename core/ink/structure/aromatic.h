#pragma once

#include "molecule/rings.h"

namespace locant::ink {

/// The first of the rings that has the point inside, if any has.
const Ring* ringRound(Point centre, const std::vector<Ring>& rings, const Molecule& molecule);

/// Gives alternating double bonds to the rings that have one of these points inside. Returns, for
/// each point, whether it lay in a ring that could take them.
std::vector<bool> applyCircles(Molecule& molecule, const std::vector<Point>& centres);

} // namespace locant::ink
