#pragma once

#include "wln/rings/path_shape.h"
#include "wln/rings/ring_graph.h"

#include <string>
#include <vector>

namespace locant::wln {

struct PathIndex {
    /// In alphabetical order, as are the pairs of each.
    std::vector<std::string> pairSets;
    bool complete = true;
};

/// Bowman's index: the pair set of every longest path that crosses no fused ring junction. The
/// junctions are those of the chosen path, given as `shape` and `atoms`.
PathIndex indexPaths(const RingGraph& graph, const PathShape& shape,
                     const std::vector<AtomIndex>& atoms);

} // namespace locant::wln
