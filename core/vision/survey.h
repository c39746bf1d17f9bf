#pragma once

#include "vision/sighting.h"

#include <functional>

namespace locant::vision {

/// All that was seen in an ink map, once that was turned so that its letters stand upright.
struct Survey {
    std::vector<View> views;
    Sighting sighting;
    /// Quarter turns clockwise.
    int turns = 0;
};

/// Takes further views, at other zooms, until `isEnough` or they would cost too much.
Result<Survey> surveyed(Plane ink, const std::function<bool(const Survey&)>& isEnough);

} // namespace locant::vision
