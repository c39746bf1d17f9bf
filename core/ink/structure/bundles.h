#pragma once

#include "ink/symbols/sketch.h"

namespace locant::ink {

/// One end of a bond. Between the two lines of C=O it may be anywhere from `at - spread` to
/// `at + spread`.
struct BondEnd {
    Point at;
    Point spread;
    /// Along the bond, away from its middle.
    Point outward;
};

/// Lines that lie side by side or on top of each other, and so make one bond.
struct Bundle {
    std::array<BondEnd, 2> ends;
    /// The lines side by side. A bond that was there before counts as one.
    int strands = 1;
    Wedge wedge = Wedge::None;
    BondIndex existing = noBond;
    std::vector<int> marks;
    double cost = 0;
    /// How many of its lines were taken for another gone over again.
    int retraced = 0;
};

std::vector<Bundle> bundlesOf(const std::vector<Line>& lines);

} // namespace locant::ink
