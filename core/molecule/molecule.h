#pragma once

#include "molecule/atom.h"
#include "molecule/details.h"
#include "molecule/neighbours.h"

#include <cassert>
#include <string>
#include <vector>

namespace locant {

/// The connection table. It may hold several unconnected parts.
class Molecule : public MoleculeDetails {
public:
    /// Equal in every detail, numbering and positions included; see also `sameConstitution`.
    bool operator==(const Molecule& other) const;

    bool empty() const { return atoms_.empty(); }
    int atomCount() const { return static_cast<int>(atoms_.size()); }
    int bondCount() const { return static_cast<int>(bonds_.size()); }
    const std::vector<Atom>& atoms() const { return atoms_; }
    const std::vector<Bond>& bonds() const { return bonds_; }
    const Atom& atom(AtomIndex index) const { return atoms_[index]; }
    Atom& atom(AtomIndex index) { return atoms_[index]; }
    const Bond& bond(BondIndex index) const { return bonds_[index]; }
    /// The two ends may be swapped through this reference, but not replaced.
    Bond& bond(BondIndex index) { return bonds_[index]; }

    /// In the order in which the bonds were added; valid until the next bond is added or removed.
    Neighbours neighbours(AtomIndex atom) const { return {links_.data(), chains_[atom].first}; }
    int degree(AtomIndex atom) const { return chains_[atom].count; }
    BondIndex bondBetween(AtomIndex first, AtomIndex second) const;

    void reserve(int atoms);
    AtomIndex addAtom(const Atom& atom);
    /// As `addAtom` with nothing but the element, and quicker.
    AtomIndex addPlainAtom(Element element);
    /// Adds `length` carbons, each singly bonded to the one before, and returns the first.
    AtomIndex addCarbonChain(int length);
    /// The ends must be two different atoms that are not yet bonded.
    BondIndex addBond(const Bond& bond);
    BondIndex addBond(AtomIndex begin, AtomIndex end, BondOrder order = BondOrder::Single);

    /// Later bonds move down. Stereo that named a removed bond goes with it.
    void removeBonds(const std::vector<BondIndex>& doomed);
    /// Returns the new index of each former atom, `noAtom` for those removed. Their bonds go too,
    /// and so do the stereo and the abbreviations that named them.
    std::vector<AtomIndex> removeAtoms(const std::vector<AtomIndex>& doomed);
    /// Adds all of `other`, and returns the index that its first atom gets. Its stereo groups stay
    /// apart from those already here.
    AtomIndex append(const Molecule& other);

private:
    /// The links of one atom. All atoms share one array, so a copy allocates nothing per atom.
    struct Chain {
        int first = -1;
        int last = -1;
        int count = 0;
    };

    void link(AtomIndex from, int added);

    std::vector<Atom> atoms_;
    std::vector<Bond> bonds_;
    std::vector<Chain> chains_;
    std::vector<NeighbourLink> links_;
};

// Readers spend much of their time in these.

inline BondIndex Molecule::bondBetween(AtomIndex first, AtomIndex second) const {
    if (degree(second) < degree(first)) {
        std::swap(first, second);
    }
    for (const Neighbour& neighbour : neighbours(first)) {
        if (neighbour.atom == second) {
            return neighbour.bond;
        }
    }
    return noBond;
}

inline AtomIndex Molecule::addPlainAtom(Element element) {
    const AtomIndex index = atomCount();
    atoms_.emplace_back().element = element;
    chains_.emplace_back();
    return index;
}

inline BondIndex Molecule::addBond(AtomIndex begin, AtomIndex end, BondOrder order) {
    assert(begin != end && bondBetween(begin, end) == noBond);
    const auto first = static_cast<int>(links_.size());
    const BondIndex index = first / 2;
    Bond& bond = bonds_.emplace_back();
    bond.begin = begin;
    bond.end = end;
    bond.order = order;
    links_.emplace_back().neighbour = {end, index};
    links_.emplace_back().neighbour = {begin, index};
    link(begin, first);
    link(end, first + 1);
    return index;
}

inline void Molecule::link(AtomIndex from, int added) {
    Chain& chain = chains_[from];
    *(chain.last < 0 ? &chain.first : &links_[chain.last].next) = added;
    chain.last = added;
    ++chain.count;
}

} // namespace locant
