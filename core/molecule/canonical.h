#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// A class for each atom, equal for atoms whose surroundings look alike at every distance. The
/// values do not depend on atom order, Kekulé form, stereo or layout.
std::vector<int> symmetryClasses(const Molecule& molecule);

/// A distinct rank from 0 for each atom. Sorted by rank, two numberings or Kekulé forms of one
/// structure give the same table.
std::vector<int> canonicalRanks(const Molecule& molecule);

} // namespace locant
