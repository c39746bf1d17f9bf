#pragma once

#include "layout/views.h"
#include "molecule/rings.h"

namespace locant::layout {

/// Draws a ring system that stands alone, ring by ring, starting from `view` if it has atoms.
/// Fused rings come out as regular polygons.
Positions ringShape(const Molecule& system, const std::vector<Ring>& rings, const View& view);

/// How near the point lies to the atoms that are a few bonds from `atom` in its ring system.
double crowdingAt(Point point, const Molecule& system, const Positions& positions, AtomIndex atom);

} // namespace locant::layout
