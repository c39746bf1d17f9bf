#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// For each atom, whether an abbreviation or a multiple group hides it. The atom that bears the
/// label is not hidden.
std::vector<bool> hiddenAtoms(const Molecule& molecule);

/// For each atom, the one at which it is drawn: itself, unless it is hidden.
std::vector<AtomIndex> shownAtoms(const Molecule& molecule);

} // namespace locant
