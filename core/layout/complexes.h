#pragma once

// What the place of a ligand says about a metal complex.

#include "layout/geometry.h"
#include "molecule/result.h"

#include <optional>

namespace locant::layout {

/// Exchanges neighbouring ligands until each square-planar metal has them in its stated order.
std::optional<Problem> orderSquareLigands(const Molecule& bare, Positions& positions);

/// Sets each ring or π system that is bonded through its middle round that middle.
void seatLigandsOnMiddles(const Molecule& molecule, Positions& positions);

/// The parts, with those as one that a bond to a middle ties together.
std::vector<std::vector<AtomIndex>> joinedByMiddles(const Molecule& molecule,
                                                    std::vector<std::vector<AtomIndex>> parts);

/// The atoms of a drawing whose places may tell one isomer of a complex from another, and which a
/// clean-up must therefore leave: wedged metals, their ligand atoms, and whatever
/// is bonded through its middle.
std::vector<AtomIndex> coordinationSpheres(const Molecule& drawing);

} // namespace locant::layout
