#include "molecule/parts.h"

#include <algorithm>

namespace locant {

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
    adoptDetails(part, molecule, newIndex, true);
    return part;
}

Molecule withoutHydrogenBonds(Molecule molecule) {
    std::vector<BondIndex> doomed;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (molecule.bond(bond).isHydrogenBond()) {
            doomed.push_back(bond);
        }
    }
    if (!doomed.empty()) {
        molecule.removeBonds(doomed);
    }
    return molecule;
}

} // namespace locant
