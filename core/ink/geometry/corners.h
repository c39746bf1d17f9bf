#pragma once

#include "ink/geometry/path.h"

namespace locant::ink {

/// Points per bond length in the paths that `fitPolyline` takes.
constexpr int stepsPerBond = 16;

struct Polyline {
    /// The two ends and the corners between them.
    Path corners;
    /// How unlike a chain of bonds the stroke is.
    double cost = 0;
};

/// The chain of straight lines that a stroke was meant to be, without the hooks at its ends.
Polyline fitPolyline(const Path& path);

/// The same, if a corner must save `cornerPrice` of misfit and a hook is shorter than
/// `longestHook`.
Polyline fitPolyline(const Path& path, double cornerPrice, double longestHook);

/// How far a loop strays from an ellipse, as a share of its radius: about 0.04 for a hexagon.
/// It is 1 for a stroke that is no loop.
double angularity(const Path& path);

} // namespace locant::ink
