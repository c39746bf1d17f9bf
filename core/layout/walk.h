#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::layout {

/// A breadth-first walk through a molecule.
struct Walk {
    /// The atoms reached, nearest first.
    std::vector<AtomIndex> order;
    /// For each atom reached but the first, the step back towards the first.
    std::vector<Neighbour> back;
};

/// The walk does not enter `barrier`.
Walk walkFrom(const Molecule& molecule, AtomIndex start, AtomIndex barrier = noAtom);

} // namespace locant::layout
