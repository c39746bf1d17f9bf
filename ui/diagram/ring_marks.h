#pragma once

#include "diagram/marks.h"
#include "diagram/skeleton.h"

namespace locant {

/// What its rings mean for the drawing of a bond.
struct RingRole {
    /// Where a second line belongs: 1 clockwise of the bond, -1 anticlockwise, 0 in no ring.
    int innerSide = 0;
    /// A circle stands for the second line.
    bool circled = false;
};

/// One for each bond. Adds the aromatic circles, if the view has them.
std::vector<RingRole> markRings(Marks& marks, const Skeleton& skeleton, const Style& style,
                                const ViewOptions& view);

} // namespace locant
