#include "molecule/hidden_atoms.h"

#include <algorithm>
#include <numeric>

namespace locant {

std::vector<AtomIndex> shownAtoms(const Molecule& molecule) {
    std::vector<AtomIndex> shownAt(molecule.atomCount());
    std::iota(shownAt.begin(), shownAt.end(), 0);
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            shownAt[atom] = group.atoms.front();
        }
    }
    for (const AtomGroup& group : molecule.groups) {
        if (group.kind == AtomGroup::Kind::Multiple && group.multiplier > 1) {
            const std::size_t size =
                std::max<std::size_t>(1, group.atoms.size() / group.multiplier);
            for (std::size_t place = size; place < group.atoms.size(); ++place) {
                shownAt[group.atoms[place]] = shownAt[group.atoms[place % size]];
            }
        }
    }
    return shownAt;
}

std::vector<bool> hiddenAtoms(const Molecule& molecule) {
    std::vector<bool> hidden(molecule.atomCount());
    if (!molecule.abbreviations.empty() || !molecule.groups.empty()) {
        const std::vector<AtomIndex> shownAt = shownAtoms(molecule);
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            hidden[atom] = shownAt[atom] != atom;
        }
    }
    return hidden;
}

} // namespace locant
