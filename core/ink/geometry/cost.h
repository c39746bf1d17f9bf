#pragma once

#include <algorithm>

namespace locant::ink {

// Readings compete by cost: roughly the negative logarithm of how likely they are.

/// Nothing from `low` to `high`. Beyond, as a normal distribution with this `spread`, but with a
/// longer tail, since one odd measure should not outweigh all others.
inline double costOutside(double value, double low, double high, double spread) {
    const double excess = std::max({low - value, value - high, 0.0}) / spread;
    return excess < 2 ? excess * excess / 2 : 2 * excess - 2;
}

inline double costAbove(double value, double high, double spread) {
    return costOutside(value, value, high, spread);
}

struct Tolerance {
    double low = 0;
    double high = 0;
    double spread = 1;
};

struct Ceiling {
    double high = 0;
    double spread = 1;
};

inline double costOutside(double value, const Tolerance& tolerance) {
    return costOutside(value, tolerance.low, tolerance.high, tolerance.spread);
}

inline double costAbove(double value, const Ceiling& ceiling) {
    return costAbove(value, ceiling.high, ceiling.spread);
}

/// Of a stroke that is left as ink.
constexpr double unreadCost = 10;

} // namespace locant::ink
