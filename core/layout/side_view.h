#pragma once

#include "molecule/projections.h"
#include "molecule/result.h"

namespace locant::layout {

/// Draws a connected molecule with its first saturated ring of five or six as a projection, which
/// shows the ring's stereo without wedges. A ring oxygen lies at the rear right, next to the
/// anomeric carbon. The ring must be fused to no other, and only a Haworth ring may have five
/// atoms.
Result<Molecule> layOutFromTheSide(const Molecule& molecule, Projection::Kind kind);

/// The atoms whose places make a drawing's projections what they are: the rings and their
/// neighbours.
std::vector<AtomIndex> projectedAtoms(const Molecule& drawing);

/// Draws `stereo` and no more: a centre that a squashed ring seems to show gets a wavy bond.
void drawOnlyStereo(Molecule& drawing, const Stereo& stereo);

} // namespace locant::layout
