#pragma once

#include "layout/flaws.h"
#include "molecule/hidden_atoms.h"

namespace locant::layout {

/// Where the letters that follow an atom's symbol, as in OH or OAc, run into other labels or into
/// bonds. Text is level, so this holds only for the layout the way up that it is.
std::vector<Conflict> labelConflicts(const Molecule& molecule, const Positions& positions);

} // namespace locant::layout
