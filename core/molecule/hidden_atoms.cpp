#include "molecule/hidden_atoms.h"

namespace locant {

std::vector<bool> hiddenAtoms(const Molecule& molecule) {
    std::vector<bool> hidden(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            hidden[atom] = atom != group.atoms.front();
        }
    }
    return hidden;
}

} // namespace locant
