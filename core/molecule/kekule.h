#pragma once

#include "molecule/molecule.h"
#include "molecule/rings.h"

#include <vector>

namespace locant {

/// Doubles as many of these single bonds as can be, with no atom in two of those doubled, and
/// returns the atoms of these bonds that are left without one. The outcome depends only on the
/// order of `candidates`: earlier bonds are tried first.
std::vector<AtomIndex> placeDoubleBonds(Molecule& molecule,
                                        const std::vector<BondIndex>& candidates);

/// For each bond, whether it is single in one Kekulé form and double in another. A lone ring of
/// 4n atoms does not count: shifting the bonds of a cyclooctatetraene gives an isomer.
std::vector<bool> resonantBonds(const Molecule& molecule);

/// Those of `rings` that follow Hückel's rule, whichever Kekulé form is drawn.
std::vector<Ring> aromaticRings(const Molecule& molecule, const std::vector<Ring>& rings);

} // namespace locant
