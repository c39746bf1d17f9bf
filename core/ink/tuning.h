#pragma once

// The numbers by which strokes are read. Lengths are in bonds unless they say otherwise, and costs
// are negative natural logarithms of odds.

namespace locant::ink::tuning {

/// A label is unclear if its shapes cost more than this, and `poorLetter` for each letter.
constexpr double poorLabel = 3;
constexpr double poorLetter = 0.5;
constexpr double bounceReach = 0.15;

} // namespace locant::ink::tuning
