#pragma once

#include "layout/geometry.h"

namespace locant::layout {

/// A ring system, drawn on its own.
struct RingBlock {
    /// The number in the whole molecule of each atom of `system`, in rising order.
    std::vector<AtomIndex> atoms;
    Molecule system;
    Positions shape;
};

/// Grows the drawing of a connected molecule along its longest path: zigzag chains, with the ring
/// systems set in as they are. It takes linear time, and does not look out for overlaps.
Positions grow(const Molecule& molecule, const std::vector<RingBlock>& blocks);

} // namespace locant::layout
