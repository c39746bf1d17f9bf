#pragma once

#include "layout/geometry.h"

namespace locant::layout {

/// One layout of a connected molecule.
struct Draft {
    Positions positions;
    /// As `flawsOf` takes it.
    std::vector<bool> inPerspective;
    /// Its flaws, and what was bent to avoid worse.
    double penalty = 0;
    /// How near each atom is to the viewer, as in `View`; may be empty.
    std::vector<double> nearness;
};

/// Flips, swaps, bends and stretches branches for as long as that lowers the penalty, within a
/// budget of steps. Ring systems keep their shapes. Sets the penalty.
void untangle(const Molecule& molecule, Draft& draft);

/// Untangles a layout that is already the right way up, where its labels need more room. Only side
/// branches move, and none with a `pinned` atom. `pinned` may be empty.
void makeRoomForLabels(const Molecule& molecule, Draft& draft, const std::vector<bool>& pinned);

/// Moves the atoms that are not `pinned` until bonds and angles are as near as can be to those of
/// `ideal`, and no two atoms touch. `pinned` may be empty.
void relax(const Molecule& molecule, Positions& positions, const Positions& ideal,
           const std::vector<bool>& pinned);

/// How far bonds and angles are from those of `ideal`, on the scale of the penalty for flaws.
double strainOf(const Molecule& molecule, const Positions& positions, const Positions& ideal);

} // namespace locant::layout
