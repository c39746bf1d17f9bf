#pragma once

#include "molecule/point.h"

#include <vector>

namespace locant {

struct InkPoint {
    Point position;
    /// From 0 to 1; a mouse gives the middle.
    double pressure = 0.5;

    bool operator==(const InkPoint&) const = default;
};

/// The pen's path from touching down to lifting.
using Stroke = std::vector<InkPoint>;

} // namespace locant
