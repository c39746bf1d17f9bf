#include "molecule/parts.h"

#include <algorithm>

namespace locant {
namespace {

/// Gives each atom its new index; false if one of them was left out.
template <typename Indices>
bool renumber(Indices& indices, const std::vector<AtomIndex>& newIndex) {
    return std::ranges::all_of(indices, [&](AtomIndex& atom) {
        if (atom == noAtom) {
            return true;
        }
        atom = newIndex[atom];
        return atom != noAtom;
    });
}

} // namespace

std::vector<std::vector<AtomIndex>> connectedParts(const Molecule& molecule) {
    std::vector<std::vector<AtomIndex>> parts;
    std::vector<bool> seen(molecule.atomCount());
    for (AtomIndex first = 0; first < molecule.atomCount(); ++first) {
        if (seen[first]) {
            continue;
        }
        std::vector<AtomIndex>& part = parts.emplace_back(1, first);
        seen[first] = true;
        for (std::size_t next = 0; next < part.size(); ++next) {
            for (const Neighbour& neighbour : molecule.neighbours(part[next])) {
                if (!seen[neighbour.atom]) {
                    seen[neighbour.atom] = true;
                    part.push_back(neighbour.atom);
                }
            }
        }
        std::ranges::sort(part);
    }
    return parts;
}

Molecule extracted(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    Molecule part;
    part.hasLayout = molecule.hasLayout;
    part.reserve(static_cast<int>(atoms.size()));
    std::vector<AtomIndex> newIndex(molecule.atomCount(), noAtom);
    std::vector<BondIndex> bonds;
    for (const AtomIndex atom : atoms) {
        newIndex[atom] = part.addAtom(molecule.atom(atom));
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            if (newIndex[neighbour.atom] != noAtom) {
                bonds.push_back(neighbour.bond);
            }
        }
    }
    std::ranges::sort(bonds);
    for (const BondIndex index : bonds) {
        Bond bond = molecule.bond(index);
        bond.begin = newIndex[bond.begin];
        bond.end = newIndex[bond.end];
        part.addBond(bond);
    }
    for (TetrahedralCentre centre : molecule.stereo.centres) {
        centre.centre = newIndex[centre.centre];
        if (centre.centre != noAtom && renumber(centre.neighbours, newIndex)) {
            part.stereo.centres.push_back(centre);
        }
    }
    for (DoubleBondGeometry geometry : molecule.stereo.doubleBonds) {
        if (renumber(geometry.chain, newIndex)) {
            part.stereo.doubleBonds.push_back(geometry);
        }
    }
    for (Abbreviation abbreviation : molecule.abbreviations) {
        if (renumber(abbreviation.atoms, newIndex)) {
            part.abbreviations.push_back(std::move(abbreviation));
        }
    }
    return part;
}

} // namespace locant
