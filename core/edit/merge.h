#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::edit {

/// Atoms nearer than this lie on each other.
constexpr double mergingDistance = 0.25;

struct Overlap {
    AtomIndex moved = noAtom;
    AtomIndex fixed = noAtom;
};

/// Each of the `moved` atoms that lies on one of the others, closest pair first. No atom is in two
/// pairs, and hidden atoms are in none.
std::vector<Overlap> overlaps(const Molecule& molecule, const std::vector<AtomIndex>& moved);

/// Makes one atom of each pair, with the bonds of both, where the fixed one is. It takes the moved
/// one's label unless that is a plain carbon. Returns the new index of each former atom.
std::vector<AtomIndex> merge(Molecule& molecule, const std::vector<Overlap>& pairs);

} // namespace locant::edit
