#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::layout {

/// Where two bonds cross, puts the one whose atoms are nearer to the viewer on a higher layer, so
/// that the other gets the gap. `nearness` has a value for each atom.
void layerCrossings(Molecule& drawing, const std::vector<double>& nearness);

} // namespace locant::layout
