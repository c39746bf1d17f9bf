#include "layout/crossings.h"

#include "layout/geometry.h"
#include "layout/near_pairs.h"

#include <algorithm>

namespace locant::layout {

void layerCrossings(Molecule& drawing, const std::vector<double>& nearness) {
    constexpr double layersPerBond = 10;
    constexpr double reach = 2;
    if (std::ranges::all_of(nearness, [](double value) { return value == 0; })) {
        return;
    }
    const Positions at = positionsOf(drawing);
    Positions middles;
    for (const Bond& bond : drawing.bonds()) {
        middles.push_back((at[bond.begin] + at[bond.end]) / 2);
    }
    const auto layerOf = [&](const Bond& bond) {
        return static_cast<std::int16_t>(
            std::lround(layersPerBond * (nearness[bond.begin] + nearness[bond.end])));
    };
    forEachNearPair(middles, reach, [&](BondIndex first, BondIndex second, double) {
        Bond& one = drawing.bond(first);
        Bond& other = drawing.bond(second);
        if (layerOf(one) != layerOf(other) &&
            segmentsCross(at[one.begin], at[one.end], at[other.begin], at[other.end])) {
            one.layer = layerOf(one);
            other.layer = layerOf(other);
        }
    });
}

} // namespace locant::layout
