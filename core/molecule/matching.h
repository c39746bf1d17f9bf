#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// Pairs atoms along the allowed bonds, as double bonds pair them in a Kekulé form. Odd rings need
/// Edmonds's blossom algorithm.
class Matching {
public:
    Matching(const Molecule& molecule, std::vector<bool> allowedBonds);

    AtomIndex mateOf(AtomIndex atom) const { return nodes_[atom].mate; }
    void pair(AtomIndex first, AtomIndex second);

    /// Finds a mate for the unpaired `atom` by shifting pairs along an alternating path.
    bool augment(AtomIndex atom);

    /// The atoms, in order, of a ring of alternating bonds that closes with the unpaired bond
    /// between these two paired atoms; empty if there is none. The pairs stay as they are.
    std::vector<AtomIndex> alternatingRing(AtomIndex first, AtomIndex second);

private:
    struct Node {
        AtomIndex mate = noAtom;
        AtomIndex parent = noAtom;
        /// The foot of the blossom that holds the atom; `noAtom` outside the search tree.
        AtomIndex base = noAtom;
        int mark = 0;
        bool outer = false;
        bool barred = false;
    };

    /// The unpaired atom at the far end of an alternating path from `root`, or `noAtom`.
    AtomIndex search(AtomIndex root);
    void reach(AtomIndex atom);
    void makeOuter(AtomIndex atom);
    AtomIndex commonBase(AtomIndex first, AtomIndex second);
    void contractBlossom(AtomIndex first, AtomIndex second);
    void markBlossomSide(AtomIndex atom, AtomIndex base, AtomIndex across);

    const Molecule& molecule_;
    std::vector<bool> allowed_;
    std::vector<Node> nodes_;
    std::vector<AtomIndex> tree_;
    std::vector<AtomIndex> queue_;
    int mark_ = 0;
};

} // namespace locant
