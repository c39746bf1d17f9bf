#include "ink/structure/backdrop.h"

#include "molecule/hidden_atoms.h"

namespace locant::ink {

Backdrop::Backdrop(const Molecule& existing, double bondLength) : molecule(existing) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    std::vector<bool> isGroup(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        isGroup[group.atoms.front()] = true;
    }
    const auto placeOf = [&](AtomIndex atom) { return molecule.atom(atom).position / bondLength; };
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!hidden[atom]) {
            const bool isVertex = molecule.atom(atom).element == Element::C && !isGroup[atom] &&
                                  molecule.degree(atom) > 0;
            sites.push_back({atom, placeOf(atom), !isVertex, isGroup[atom]});
        }
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (!hidden[bond.begin] && !hidden[bond.end]) {
            lines.push_back({placeOf(bond.begin), placeOf(bond.end), -1, Wedge::None, index});
        }
    }
}

} // namespace locant::ink
