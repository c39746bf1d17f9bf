#pragma once

#include "ink/draft.h"
#include "vision/sighting.h"

namespace locant::vision {

/// The ink that touches a structure and that no bond or character accounts for.
struct UnreadInk {
    /// One for each sizeable patch, in pixels of the ink map.
    std::vector<Point> places;
    /// Of all the ink about the structures.
    double share = 0;
};

UnreadInk unreadInk(const View& view, const std::vector<Node>& nodes, const ink::Draft& draft);

} // namespace locant::vision
