#pragma once

#include "wln/rings/ring_graph.h"

#include <vector>

namespace locant::wln {

/// What "cite the smallest rings present" leaves to choose from.
struct CitableRings {
    /// Every ring that is not a sum of smaller rings, as its points in order round it.
    std::vector<std::vector<int>> rings;
    /// For each size, how many rings of that size the notation cites.
    std::vector<int> quota;
};

/// Vismara's relevant cycles, of a system of two or more rings; incomplete if the budget runs out.
CitableRings citableRings(const RingGraph& graph, StepBudget& budget);

} // namespace locant::wln
