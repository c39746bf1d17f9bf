#pragma once

#include "vision/network/layer.h"

namespace locant::vision {

/// The layers, filled from the built-in file resources/vision/`name`.weights.
std::vector<Layer> withWeights(const char* name, std::vector<Layer> layers);

} // namespace locant::vision
