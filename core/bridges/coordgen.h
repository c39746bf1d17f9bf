#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <vector>

namespace locant::bridges {

/// CoordGen's layout of a connected molecule that has none, with bonds of length 1.
std::optional<std::vector<Point>> coordgenPositions(const Molecule& molecule);

} // namespace locant::bridges
