#pragma once

#include "vision/sighting.h"

#include <atomic>

namespace locant::vision {

/// All that was seen in an ink map, once that was turned so that its letters stand upright.
struct Survey {
    std::vector<View> views;
    Sighting sighting;
    /// Quarter turns clockwise.
    int turns = 0;
};

/// Takes further views, at other zooms, while anything is uncertain.
Result<Survey> surveyed(Plane ink, const std::atomic<bool>* cancelled = nullptr);

} // namespace locant::vision
