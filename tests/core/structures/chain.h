#pragma once

#include "structures/structures.h"

namespace locant::test {

/// A chain of copies of a unit, each joined by its atom `tail` to atom 0 of the next.
inline Molecule chainOf(const char* unitSmiles, AtomIndex tail, int copies) {
    const Molecule unit = fromSmiles(unitSmiles);
    Molecule chain = unit;
    for (int copy = 1; copy < copies; ++copy) {
        const AtomIndex head = chain.append(unit);
        chain.addBond(head - unit.atomCount() + tail, head);
    }
    return chain;
}

} // namespace locant::test
