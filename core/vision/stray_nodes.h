#pragma once

#include "vision/sighting.h"

namespace locant::vision {

/// Removes corners that the links show to be none, such as a kink in a straight line. If it
/// returns true, the links are out of date and have been cleared.
bool weedNodes(Sighting& sighting);

/// Each corner that is only the end of a line that stops short of a label, with that character.
std::vector<NodePair> stubs(const Sighting& sighting);

} // namespace locant::vision
