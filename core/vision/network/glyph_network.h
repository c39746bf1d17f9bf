#pragma once

// The network of resources/vision/glyph_network.py.

#include "vision/network/classes.h"
#include "vision/pixels/plane.h"

namespace locant::vision {

/// Logarithms of the odds of each class, for the character of this height at this place.
std::array<float, nodeClassCount> closeUpScores(const Plane& ink, Point place, double height);

} // namespace locant::vision
