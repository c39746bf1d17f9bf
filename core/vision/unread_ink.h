#pragma once

#include "ink/draft.h"
#include "vision/sighting.h"

namespace locant::vision {

/// A patch of ink, by its two ends.
struct Remnant {
    Point start;
    Point end;
    bool isStraight = false;
};

/// The ink near a draft's bonds that neither they nor any character account for.
struct UnreadInk {
    /// Of all the ink there.
    double share = 0;
    std::vector<Remnant> remnants;
};

UnreadInk unreadInk(const View& view, const std::vector<Node>& nodes, const ink::Draft& draft);

/// Takes each straight remnant that runs from one atom to another for a bond.
void addMissedBonds(ink::Draft& draft, const std::vector<Remnant>& remnants);

} // namespace locant::vision
