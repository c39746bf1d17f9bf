#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// The room between two bonds of an atom, running clockwise from the angle `from`.
struct Gap {
    double from = 0;
    double width = 0;
};

Gap widestGap(const Molecule& molecule, AtomIndex atom);

/// The angle that halves the widest gap between the atom's bonds.
double freestAngle(const Molecule& molecule, AtomIndex atom);

/// The mean position of these atoms.
Point centreOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// The median length of the bonds; 1 if there are none.
double typicalBondLength(const Molecule& molecule);

} // namespace locant
