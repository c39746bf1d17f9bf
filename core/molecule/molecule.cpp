#include "molecule/molecule.h"

#include "molecule/parts.h"
#include "molecule/stereo_groups.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace locant {

bool Molecule::operator==(const Molecule& other) const {
    static_assert(sizeof(Molecule) == sizeof(MoleculeDetails) + 4 * sizeof(std::vector<Atom>),
                  "a new member belongs in MoleculeDetails, where no function can forget it");
    return atoms_ == other.atoms_ && bonds_ == other.bonds_ && MoleculeDetails::operator==(other);
}

void Molecule::reserve(int atoms) {
    const int bonds = atoms + atoms / 4;
    atoms_.reserve(atoms);
    chains_.reserve(atoms);
    bonds_.reserve(bonds);
    links_.reserve(2 * bonds);
}

AtomIndex Molecule::addAtom(const Atom& atom) {
    atoms_.push_back(atom);
    chains_.emplace_back();
    return atomCount() - 1;
}

AtomIndex Molecule::addCarbonChain(int length) {
    assert(length > 0);
    const AtomIndex first = atomCount();
    const BondIndex firstBond = bondCount();
    atoms_.resize(atoms_.size() + length);
    chains_.resize(chains_.size() + length);
    bonds_.resize(bonds_.size() + length - 1);
    links_.resize(2 * bonds_.size());
    for (int step = 0; step + 1 < length; ++step) {
        const AtomIndex atom = first + step;
        const BondIndex bond = firstBond + step;
        bonds_[bond].begin = atom;
        bonds_[bond].end = atom + 1;
        links_[2 * bond].neighbour = {atom + 1, bond};
        links_[2 * bond + 1].neighbour = {atom, bond};
        link(atom, 2 * bond);
        chains_[atom + 1] = {2 * bond + 1, 2 * bond + 1, 1};
    }
    return first;
}

BondIndex Molecule::addBond(const Bond& bond) {
    // It may be one of this molecule's own, which the new one could move.
    const Bond whole = bond;
    const BondIndex index = addBond(whole.begin, whole.end);
    bonds_[index] = whole;
    return index;
}

void Molecule::removeBonds(const std::vector<BondIndex>& doomed) {
    std::vector<Bond> former = std::move(bonds_);
    std::vector<bool> lostBond(stereo.others.empty() ? 0 : atoms_.size());
    for (const BondIndex bond : doomed) {
        if (!lostBond.empty() && former[bond].begin != noAtom) {
            lostBond[former[bond].begin] = lostBond[former[bond].end] = true;
        }
        former[bond].begin = noAtom;
    }
    bonds_.clear();
    links_.clear();
    std::ranges::fill(chains_, Chain{});
    for (const Bond& bond : former) {
        if (bond.begin != noAtom) {
            addBond(bond);
        }
    }

    const auto parted = [this](AtomIndex a, AtomIndex b) {
        return b != noAtom && bondBetween(a, b) == noBond;
    };
    std::erase_if(stereo.centres, [&](const TetrahedralCentre& centre) {
        return std::ranges::any_of(centre.neighbours,
                                   [&](AtomIndex atom) { return parted(centre.centre, atom); });
    });
    std::erase_if(stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
        const auto [a, b, c, d] = geometry.chain;
        return parted(b, a) || parted(b, c) || parted(c, d);
    });
    std::erase_if(stereo.others, [&](const OtherStereo& other) {
        const bool spansAxis =
            other.kind == OtherStereo::Kind::Allene || other.kind == OtherStereo::Kind::Atropisomer;
        return std::ranges::any_of(other.neighbours, [&](AtomIndex atom) {
            return spansAxis ? atom != noAtom && lostBond[atom] : parted(other.centre, atom);
        });
    });
}

std::vector<AtomIndex> Molecule::removeAtoms(const std::vector<AtomIndex>& doomed) {
    std::vector<AtomIndex> newIndex(atoms_.size(), 0);
    for (const AtomIndex atom : doomed) {
        newIndex[atom] = noAtom;
    }
    std::vector<AtomIndex> kept;
    for (AtomIndex atom = 0; atom < atomCount(); ++atom) {
        if (newIndex[atom] != noAtom) {
            newIndex[atom] = static_cast<AtomIndex>(kept.size());
            kept.push_back(atom);
        }
    }
    if (!doomed.empty()) {
        *this = extracted(*this, kept);
    }
    return newIndex;
}

AtomIndex Molecule::append(const Molecule& other) {
    assert(&other != this);
    const AtomIndex offset = atomCount();
    for (const Atom& atom : other.atoms_) {
        addAtom(atom);
    }
    for (Bond bond : other.bonds_) {
        bond.begin += offset;
        bond.end += offset;
        addBond(bond);
    }
    std::vector<AtomIndex> newIndex(other.atomCount());
    std::iota(newIndex.begin(), newIndex.end(), offset);
    adoptDetails(*this, other, newIndex, offset == 0);
    if (offset > 0) {
        keepStereoGroupsApart(*this, offset, other.chiralFlag);
    }
    return offset;
}

} // namespace locant
