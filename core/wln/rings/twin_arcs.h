#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::wln {

struct RingGraph;

/// Two unbranched runs of points, of one length, between the same two points: the sides of a
/// para-phenylene. Swapping them is a symmetry that moves nothing else, so a hoop of n such rings
/// has 2ⁿ symmetries that need not be listed.
struct TwinArcs {
    /// In the same direction.
    std::vector<int> first;
    std::vector<int> second;
    /// Swapping them changes nothing in the molecule either, and so nothing in its notation.
    bool alike = false;
};

/// None where there are so few that their symmetries are as quickly listed.
std::vector<TwinArcs> twinArcsOf(const RingGraph& graph, const Molecule& molecule);

} // namespace locant::wln
