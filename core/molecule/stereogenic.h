#pragma once

// Which atoms and bonds have more than one configuration.

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// The neighbours of one end of a double bond, other than the far end, if it is a plain sp2 atom.
std::vector<AtomIndex> substituentsAt(const Molecule& molecule, BondIndex bond, AtomIndex end);

/// The double bonds that could be cis or trans if their substituents differ, in rising order.
std::vector<BondIndex> rigidDoubleBonds(const Molecule& molecule);

/// Whether the atom has the bonds of a tetrahedral centre, be its neighbours alike or not.
bool isTetrahedral(const Molecule& molecule, AtomIndex atom);

/// Drops each centre and double bond whose inverse is the same compound. Two neighbours of one
/// constitution may still differ by the other configurations, as in the oxime of tropinone.
void dropIdleStereo(const Molecule& molecule, Stereo& stereo);

/// As `dropIdleStereo`, but the centres all stay.
void dropIdleDoubleBonds(const Molecule& molecule, Stereo& stereo);

/// For each stated centre or double bond with two neighbours of one constitution, a symmetry of
/// the molecule that exchanges them: the image of each atom.
std::vector<std::vector<AtomIndex>> twinExchanges(const Molecule& molecule, const Stereo& stereo);

} // namespace locant
