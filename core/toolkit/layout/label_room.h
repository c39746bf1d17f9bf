#pragma once

#include "toolkit/layout/flaws.h"

namespace locant::toolkit {

/// The atoms of abbreviations, but for those at which the labels stand.
std::vector<bool> hiddenAtoms(const Molecule& molecule);

/// Where the letters that follow an atom's symbol, as in OH or OAc, run into other labels or into
/// bonds. Text is level, so this holds only for the layout the way up that it is.
std::vector<Conflict> labelConflicts(const Molecule& molecule, const Positions& positions);

} // namespace locant::toolkit
