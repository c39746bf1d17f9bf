#pragma once

// A stereocentre with three ring bonds shows its configuration by a wedge to its hydrogen. So
// does one in a ring whose side chain starts with another centre, as C17 of cholesterol.

#include "layout/geometry.h"

namespace locant::layout {

/// Appends the hydrogen of each such centre as an atom. `Molecule::stereo` does not name it yet.
void addFusionHydrogens(Molecule& molecule);

/// The hydrogen atoms that are the fourth neighbour of an atom in such a place.
std::vector<AtomIndex> fusionHydrogens(const Molecule& molecule);

/// Sets each of them where the other atoms leave most room, inside a ring if need be.
void placeFusionHydrogens(const Molecule& molecule, const std::vector<AtomIndex>& hydrogens,
                          Positions& positions);

/// Of the hydrogens added from `firstAdded` on, takes back those that found no room in the
/// molecule's positions, and names the others in `Molecule::stereo`.
void settleFusionHydrogens(Molecule& molecule, AtomIndex firstAdded);

} // namespace locant::layout
