#include "molecule/kekule.h"

#include "molecule/matching.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// The atom's only multiple bond, if that is a double bond.
BondIndex soleDoubleBond(const Molecule& molecule, AtomIndex atom) {
    BondIndex found = noBond;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        const BondOrder order = molecule.bond(neighbour.bond).order;
        if (order == BondOrder::Triple || (order == BondOrder::Double && found != noBond)) {
            return noBond;
        }
        found = order == BondOrder::Double ? neighbour.bond : found;
    }
    return found;
}

/// The ring bonds that could take part in a shift of double bonds.
std::vector<bool> shiftableBonds(const Molecule& molecule) {
    std::vector<bool> shiftable(molecule.bondCount());
    for (const RingSystem& system : ringSystems(molecule)) {
        if (system.ringCount() > 1 || system.atoms.size() % 4 == 2) {
            for (const BondIndex bond : system.bonds) {
                shiftable[bond] = molecule.bond(bond).order == BondOrder::Single ||
                                  molecule.bond(bond).order == BondOrder::Double;
            }
        }
    }
    return shiftable;
}

/// What an atom without a double bond gives to a ring: a lone pair, an empty orbital, or no part.
std::optional<int> unsharedPiElectrons(const Molecule& molecule, AtomIndex atom) {
    const Atom& facts = molecule.atom(atom);
    const int bonds = bondValence(molecule, atom) + hydrogenCount(molecule, atom);
    const int unshared = groupOf(facts.element) - 10 - facts.charge - bonds;
    if (isMetal(facts.element) || bonds > 3 || unshared < 0 || unshared == 1 ||
        bondValence(molecule, atom) != molecule.degree(atom)) {
        return std::nullopt;
    }
    return std::min(unshared, 2);
}

bool followsHueckel(const Molecule& molecule, const Ring& ring, const std::vector<bool>& resonant) {
    int electrons = 0;
    for (const AtomIndex atom : ring.atoms) {
        const BondIndex bond = soleDoubleBond(molecule, atom);
        if (bond != noBond && (resonant[bond] || std::ranges::count(ring.bonds, bond) > 0)) {
            ++electrons;
        } else if (const std::optional<int> unshared = unsharedPiElectrons(molecule, atom)) {
            electrons += *unshared;
        } else {
            return false;
        }
    }
    const bool conjugated = std::ranges::any_of(
        ring.atoms, [&](AtomIndex atom) { return soleDoubleBond(molecule, atom) != noBond; });
    return conjugated && electrons % 4 == 2;
}

} // namespace

std::vector<AtomIndex> placeDoubleBonds(Molecule& molecule,
                                        const std::vector<BondIndex>& candidates) {
    std::vector<bool> allowed(molecule.bondCount());
    for (const BondIndex bond : candidates) {
        allowed[bond] = true;
    }
    Matching matching(molecule, std::move(allowed));
    for (const BondIndex index : candidates) {
        const Bond& bond = molecule.bond(index);
        if (matching.mateOf(bond.begin) == noAtom && matching.mateOf(bond.end) == noAtom) {
            matching.pair(bond.begin, bond.end);
        }
    }
    std::vector<AtomIndex> unpaired;
    for (const BondIndex index : candidates) {
        for (const AtomIndex atom : {molecule.bond(index).begin, molecule.bond(index).end}) {
            if (matching.mateOf(atom) == noAtom && std::ranges::count(unpaired, atom) == 0 &&
                !matching.augment(atom)) {
                unpaired.push_back(atom);
            }
        }
    }
    for (const BondIndex index : candidates) {
        if (Bond& bond = molecule.bond(index); matching.mateOf(bond.begin) == bond.end) {
            bond.order = BondOrder::Double;
        }
    }
    return unpaired;
}

std::vector<bool> resonantBonds(const Molecule& molecule) {
    std::vector<bool> allowed = shiftableBonds(molecule);
    std::vector<bool> paired(molecule.atomCount());
    std::vector<Bond> doubleBonds;
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (allowed[index] && bond.order == BondOrder::Double &&
            soleDoubleBond(molecule, bond.begin) == index &&
            soleDoubleBond(molecule, bond.end) == index) {
            paired[bond.begin] = paired[bond.end] = true;
            doubleBonds.push_back(bond);
        }
    }
    std::vector<bool> resonant(molecule.bondCount());
    if (doubleBonds.size() < 2) {
        return resonant;
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        allowed[index] = allowed[index] && paired[bond.begin] && paired[bond.end];
    }
    Matching matching(molecule, allowed);
    for (const Bond& bond : doubleBonds) {
        matching.pair(bond.begin, bond.end);
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (allowed[index] && !resonant[index] && bond.order == BondOrder::Single) {
            const std::vector<AtomIndex> ring = matching.alternatingRing(bond.begin, bond.end);
            for (std::size_t at = 0; at < ring.size(); ++at) {
                resonant[molecule.bondBetween(ring[at], ring[(at + 1) % ring.size()])] = true;
            }
        }
    }
    return resonant;
}

std::vector<Ring> aromaticRings(const Molecule& molecule, const std::vector<Ring>& rings) {
    const std::vector<bool> resonant = resonantBonds(molecule);
    std::vector<Ring> aromatic;
    std::ranges::copy_if(rings, std::back_inserter(aromatic), [&](const Ring& ring) {
        return followsHueckel(molecule, ring, resonant);
    });
    return aromatic;
}

} // namespace locant
