#pragma once

#include "polish/cipher.h"

#include <vector>

namespace locant::polish {

/// A molecule made ready to be written: its hydrogens are atoms, after those that it had.
struct Graph {
    Molecule molecule;
    std::vector<int> ranks;
    /// The order in which each atom takes its arguments.
    std::vector<std::vector<Neighbour>> arguments;
    /// Whether an atom's arguments go round from the bond by which it was entered.
    bool clockwise = false;
    /// For each atom, the only bond by which it may be entered, or `noBond` for any.
    std::vector<BondIndex> entrances;
};

/// In a Kekulé form and an order that do not depend on how `molecule` is numbered or drawn. The
/// `preferredDoubles` stay double if they can.
Graph canonicalGraph(Molecule molecule, const std::vector<BondIndex>& preferredDoubles = {});

/// As drawn, with the neighbours of each atom clockwise.
Graph drawnGraph(Molecule molecule);

/// The terms of a depth-first walk through each part, without their spans. A ring bond comes
/// twice, once at each end.
std::vector<Term> pathThrough(const Graph& graph, AtomIndex startAtom);

} // namespace locant::polish
