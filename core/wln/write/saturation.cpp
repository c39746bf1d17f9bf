#include "wln/write/saturation.h"

#include "molecule/kekule.h"
#include "molecule/valence.h"

#include <algorithm>
#include <tuple>

namespace locant::wln {

SaturationRules::SaturationRules(const Molecule& molecule, const RingSystem& system,
                                 const Symbols& symbols, Explicitness explicitness)
    : molecule_(molecule), symbols_(symbols) {
    const auto isUnusual = [&](AtomIndex atom) {
        int excess = 0;
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            if (symbols.inRing[neighbour.bond]) {
                excess += std::max(0, molecule.bond(neighbour.bond).valence() - 1);
            }
        }
        const AtomSymbol& symbol = symbols.atoms[atom];
        const bool doubtful = symbol.odd || symbol.letters.starts_with('-');
        return excess > 1 || (doubtful && explicitness == Explicitness::Bonds);
    };
    citesEveryBond_ =
        explicitness == Explicitness::Rings || std::ranges::any_of(system.atoms, isUnusual);
    chelate_ = std::ranges::any_of(system.bonds, [&](BondIndex bond) {
        return molecule.bond(bond).order == BondOrder::Coordinate;
    });
}

bool SaturationRules::isSaturatedCarbon(AtomIndex atom) const {
    return symbols_.atoms[atom].letters.empty() &&
           bondValence(molecule_, atom) == molecule_.degree(atom);
}

Saturation SaturationRules::along(const PathShape& shape,
                                  const std::vector<AtomIndex>& atoms) const {
    Saturation saturation;
    const auto isSaturated = [&](int position) { return isSaturatedCarbon(atoms[position]); };
    for (const ShapeRing& ring : shape.rings) {
        const auto count = citesEveryBond_ ? 2 : std::ranges::count_if(ring.positions, isSaturated);
        saturation.marks += count > 1 ? 'T' : '&';
        if (count == 1) {
            saturation.hydrogens.push_back(*std::ranges::find_if(ring.positions, isSaturated));
        }
    }
    std::ranges::sort(saturation.hydrogens);
    saturation.hydrogens.erase(std::ranges::unique(saturation.hydrogens).begin(),
                               saturation.hydrogens.end());
    if (saturation.marks.find('T') == std::string::npos && !chelate_) {
        return saturation;
    }
    std::vector<RingBond> bonds = bondsAlong(shape, atoms, saturation.marks);
    chooseKekuleForm(bonds, atoms);
    for (const RingBond& bond : bonds) {
        if (bond.order == 0 || (bond.order > 1 && !bond.implied)) {
            // In a single ring, the locant after the last is A.
            const bool wraps = shape.rings.size() == 1 && bond.to > bond.from + 1;
            saturation.bonds.push_back({wraps ? bond.to : bond.from, wraps ? bond.to + 1 : bond.to,
                                        static_cast<BondOrder>(bond.order)});
        }
    }
    std::ranges::sort(saturation.bonds);
    return saturation;
}

std::vector<SaturationRules::RingBond>
SaturationRules::bondsAlong(const PathShape& shape, const std::vector<AtomIndex>& atoms,
                            const std::string& marks) const {
    std::vector<RingBond> bonds;
    bonds.reserve(shape.size() + shape.rings.size());
    const auto add = [&](int from, int to) {
        const int order = molecule_.bond(molecule_.bondBetween(atoms[from], atoms[to])).valence();
        bool implied = false;
        for (std::size_t ring = 0; ring < marks.size() && !implied; ++ring) {
            const std::vector<int>& positions = shape.rings[ring].positions;
            implied = marks[ring] == '&' && std::ranges::binary_search(positions, from) &&
                      std::ranges::binary_search(positions, to);
        }
        bonds.push_back({from, to, order, implied});
    };
    for (int position = 1; position < shape.size(); ++position) {
        add(shape.parents[position], position);
    }
    for (const ShapeRing& ring : shape.rings) {
        add(ring.closure.first, ring.closure.second);
    }
    return bonds;
}

/// If a cited bond could be single or double, the locants decide and not the drawing.
void SaturationRules::chooseKekuleForm(std::vector<RingBond>& bonds,
                                       const std::vector<AtomIndex>& atoms) const {
    std::vector<char> unsaturated(atoms.size());
    int doubleBonds = 0;
    for (const RingBond& bond : bonds) {
        if (bond.order == 2) {
            unsaturated[bond.from] = unsaturated[bond.to] = 1;
            ++doubleBonds;
        }
    }
    const auto isOpenToDoubt = [&](const RingBond& bond) {
        return !bond.implied && unsaturated[bond.from] != 0 && unsaturated[bond.to] != 0;
    };
    if (doubleBonds < 2 || std::ranges::none_of(bonds, isOpenToDoubt)) {
        return;
    }
    std::ranges::sort(bonds, {}, [](const RingBond& bond) {
        return std::tuple(!bond.implied, bond.from, bond.to);
    });
    Molecule system;
    system.reserve(static_cast<int>(atoms.size()));
    for (std::size_t position = 0; position < atoms.size(); ++position) {
        system.addAtom({});
    }
    for (const RingBond& bond : bonds) {
        system.addBond(bond.from, bond.to, static_cast<BondOrder>(bond.order));
    }
    // An atom with a second multiple bond, outside the system, takes no part in a shift.
    for (int position = 0; position < static_cast<int>(atoms.size()); ++position) {
        const AtomIndex atom = atoms[position];
        if (unsaturated[position] != 0 &&
            bondValence(molecule_, atom) > molecule_.degree(atom) + 1) {
            system.addBond(position, system.addAtom({}), BondOrder::Double);
        }
    }
    const std::vector<bool> resonant = resonantBonds(system);
    std::vector<BondIndex> candidates;
    for (BondIndex index = 0; index < static_cast<int>(bonds.size()); ++index) {
        if (resonant[index]) {
            system.bond(index).order = BondOrder::Single;
            candidates.push_back(index);
        }
    }
    placeDoubleBonds(system, candidates);
    for (const BondIndex index : candidates) {
        bonds[index].order = system.bond(index).valence();
    }
}

} // namespace locant::wln
