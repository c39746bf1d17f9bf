#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// For each atom, whether an abbreviation hides it. The atom that bears the label is not hidden.
std::vector<bool> hiddenAtoms(const Molecule& molecule);

} // namespace locant
