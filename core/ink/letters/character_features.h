#pragma once

#include "ink/geometry/path.h"

namespace locant::ink {

constexpr int featureGrid = 13;
constexpr int featurePlanes = 5;

/// Maps of the ink in four orientations, and of the ends of its strokes, by row, column and plane.
/// They ignore size, and the order and direction of the strokes. The training script in
/// resources/handwriting computes the same.
std::vector<float> characterFeatures(const std::vector<const Path*>& strokes);

} // namespace locant::ink
