#include "molecule/matching.h"

namespace locant {

Matching::Matching(const Molecule& molecule, std::vector<bool> allowedBonds)
    : molecule_(molecule), allowed_(std::move(allowedBonds)), nodes_(molecule.atomCount()) {}

void Matching::pair(AtomIndex first, AtomIndex second) {
    nodes_[first].mate = second;
    nodes_[second].mate = first;
}

bool Matching::augment(AtomIndex atom) {
    const AtomIndex end = search(atom);
    for (AtomIndex at = end; at != noAtom;) {
        const AtomIndex parent = nodes_[at].parent;
        const AtomIndex next = mateOf(parent);
        pair(at, parent);
        at = next;
    }
    return end != noAtom;
}

std::vector<AtomIndex> Matching::alternatingRing(AtomIndex first, AtomIndex second) {
    const AtomIndex from = mateOf(first);
    const AtomIndex to = mateOf(second);
    nodes_[first].barred = nodes_[second].barred = true;
    nodes_[from].mate = nodes_[to].mate = noAtom;
    std::vector<AtomIndex> ring;
    if (search(from) == to) {
        ring = {first, second};
        for (AtomIndex at = to; at != noAtom; at = mateOf(ring.back())) {
            ring.push_back(at);
            ring.push_back(nodes_[at].parent);
        }
    }
    nodes_[first].barred = nodes_[second].barred = false;
    pair(first, from);
    pair(second, to);
    return ring;
}

AtomIndex Matching::search(AtomIndex root) {
    for (const AtomIndex atom : tree_) {
        nodes_[atom].parent = nodes_[atom].base = noAtom;
        nodes_[atom].outer = false;
    }
    tree_.clear();
    queue_.clear();
    reach(root);
    makeOuter(root);
    for (std::size_t next = 0; next < queue_.size();) {
        const AtomIndex atom = queue_[next++];
        for (const auto [other, bond] : molecule_.neighbours(atom)) {
            if (!allowed_[bond] || nodes_[other].barred || other == mateOf(atom) ||
                nodes_[other].base == nodes_[atom].base) {
                continue;
            }
            if (nodes_[other].outer) {
                contractBlossom(atom, other);
            } else if (nodes_[other].base == noAtom) {
                reach(other);
                nodes_[other].parent = atom;
                if (mateOf(other) == noAtom) {
                    return other;
                }
                reach(mateOf(other));
                makeOuter(mateOf(other));
            }
        }
    }
    return noAtom;
}

void Matching::reach(AtomIndex atom) {
    nodes_[atom].base = atom;
    tree_.push_back(atom);
}

void Matching::makeOuter(AtomIndex atom) {
    if (!nodes_[atom].outer) {
        nodes_[atom].outer = true;
        queue_.push_back(atom);
    }
}

AtomIndex Matching::commonBase(AtomIndex first, AtomIndex second) {
    const auto above = [this](AtomIndex base) {
        return mateOf(base) == noAtom ? noAtom : nodes_[nodes_[mateOf(base)].parent].base;
    };
    ++mark_;
    for (AtomIndex base = nodes_[first].base; base != noAtom; base = above(base)) {
        nodes_[base].mark = mark_;
    }
    AtomIndex base = nodes_[second].base;
    while (nodes_[base].mark != mark_) {
        base = above(base);
    }
    return base;
}

void Matching::contractBlossom(AtomIndex first, AtomIndex second) {
    const AtomIndex base = commonBase(first, second);
    ++mark_;
    markBlossomSide(first, base, second);
    markBlossomSide(second, base, first);
    for (const AtomIndex atom : tree_) {
        if (nodes_[nodes_[atom].base].mark == mark_) {
            nodes_[atom].base = base;
            makeOuter(atom);
        }
    }
}

void Matching::markBlossomSide(AtomIndex atom, AtomIndex base, AtomIndex across) {
    while (nodes_[atom].base != base) {
        const AtomIndex mate = mateOf(atom);
        nodes_[nodes_[atom].base].mark = nodes_[nodes_[mate].base].mark = mark_;
        nodes_[atom].parent = across;
        across = mate;
        atom = nodes_[mate].parent;
    }
}

} // namespace locant
