#pragma once

// Stereo that ChemDraw states in other ways than by wedges.

#include "exchange/chemdraw/read/fragments.h"

namespace locant::exchange::chemdraw {

/// Draws what `HDot`, `HDash` and `Geometry` with `BondOrdering` say, and makes a wavy bond start
/// at the centre that it leaves open.
void drawStatedStereo(Structures& structures);

/// Puts the centres of each fragment that is marked racemic or relative into a stereo group.
void groupMarkedFragments(const Structures& structures, Molecule& molecule);

} // namespace locant::exchange::chemdraw
