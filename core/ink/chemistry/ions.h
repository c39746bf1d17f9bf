#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::ink {

/// Gives the signs that chemists leave out: those of nitro groups, N-oxides, azides and ammonium
/// ions, and of the counter-ions that balance them. Only the `open` atoms change, which are those
/// just read that have no hydrogens written. Returns the atoms whose new charge nothing balances.
std::vector<AtomIndex> addUnwrittenCharges(Molecule& molecule, const std::vector<AtomIndex>& open);

} // namespace locant::ink
