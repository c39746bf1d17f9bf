#pragma once

#include "molecule/molecule.h"

namespace locant::ink {

/// Gives alternating double bonds to the rings that have one of these points inside. Returns, for
/// each point, whether it lay in a ring that could take them.
std::vector<bool> applyCircles(Molecule& molecule, const std::vector<Point>& centres);

} // namespace locant::ink
