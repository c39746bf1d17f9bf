#pragma once

#include "molecule/result.h"
#include "wln/rings/path_shape.h"
#include "wln/rings/ring_graph.h"

#include <optional>
#include <vector>

namespace locant::wln {

/// The search goes one call deeper for each atom.
constexpr int largestPolycycle = 1'000;

struct LocantPath {
    /// An index into `SkeletonPaths::shapes`.
    int shape = 0;
    /// In locant order.
    std::vector<AtomIndex> atoms;
};

/// The paths that the rules for the bare skeleton leave tied.
struct SkeletonPaths {
    std::vector<PathShape> shapes;
    std::vector<LocantPath> paths;
    /// On request, the best of the other paths with the same ring sizes and as few branch locants.
    /// Its shape is the last of `shapes`.
    std::optional<LocantPath> runnerUp;
    std::string_view decidingRule;
    /// Each path stands for so many, which differ only by swaps of twin arcs that are alike.
    int copies = 1;
};

Problem budgetProblem();

/// For a system of two or more rings.
Result<SkeletonPaths> searchPaths(const RingGraph& graph, bool withRunnerUp, StepBudget& budget);

} // namespace locant::wln
