#include "layout/walk.h"

namespace locant::layout {

Walk walkFrom(const Molecule& molecule, AtomIndex start, AtomIndex barrier) {
    Walk walk{{start}, std::vector<Neighbour>(molecule.atomCount())};
    for (std::size_t nth = 0; nth < walk.order.size(); ++nth) {
        const AtomIndex atom = walk.order[nth];
        for (const Neighbour next : molecule.neighbours(atom)) {
            if (next.atom != start && next.atom != barrier && walk.back[next.atom].atom == noAtom) {
                walk.back[next.atom] = {atom, next.bond};
                walk.order.push_back(next.atom);
            }
        }
    }
    return walk;
}

} // namespace locant::layout
