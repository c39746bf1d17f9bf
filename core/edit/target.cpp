#include "edit/target.h"

#include "molecule/hidden_atoms.h"

namespace locant::edit {

std::vector<bool> marked(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    std::vector<bool> marks(molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        marks[atom] = true;
    }
    return marks;
}

AtomIndex atomNear(const Molecule& molecule, Point point, double reach) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    AtomIndex nearest = noAtom;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const double gap = distance(point, molecule.atom(atom).position);
        if (gap < reach && !hidden[atom]) {
            reach = gap;
            nearest = atom;
        }
    }
    return nearest;
}

Target targetAt(const Molecule& molecule, Point point, double reach) {
    Target target{.atom = atomNear(molecule, point, reach)};
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (hidden[bond.begin] || hidden[bond.end]) {
            continue;
        }
        const Point from = molecule.atom(bond.begin).position;
        const Point to = molecule.atom(bond.end).position;
        if (target.isAtom()) {
            // The middle of a bond stays within reach however short the bond is.
            if (distance(point, (from + to) / 2) * 2 <
                distance(point, molecule.atom(target.atom).position)) {
                return {.bond = index};
            }
        } else if (const double gap = distanceToSegment(point, from, to); gap < reach) {
            reach = gap;
            target.bond = index;
        }
    }
    return target;
}

std::vector<int> strokesNear(const std::vector<Stroke>& ink, Point point, double reach) {
    std::vector<int> near;
    for (std::size_t index = 0; index < ink.size(); ++index) {
        const Stroke& stroke = ink[index];
        for (std::size_t i = 0; i < stroke.size(); ++i) {
            const Point before = stroke[i > 0 ? i - 1 : 0].position;
            if (distanceToSegment(point, before, stroke[i].position) < reach) {
                near.push_back(static_cast<int>(index));
                break;
            }
        }
    }
    return near;
}

} // namespace locant::edit
