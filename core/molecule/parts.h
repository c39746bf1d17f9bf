#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// The atoms of each connected part, in rising order, the parts ordered by their first atoms.
std::vector<std::vector<AtomIndex>> connectedParts(const Molecule& molecule);

/// These atoms, numbered in this order, with the bonds and the details among them. Given
/// all atoms, it renumbers the molecule.
Molecule extracted(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// What a notation of the constitution should be given. The atoms keep their numbers.
Molecule withoutHydrogenBonds(Molecule molecule);

} // namespace locant
