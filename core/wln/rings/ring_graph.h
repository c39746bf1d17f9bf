#pragma once

#include "molecule/rings.h"
#include "wln/rings/twin_arcs.h"

#include <vector>

namespace locant::wln {

/// Work is counted in steps, not in time, so that every machine gives the same answer.
class StepBudget {
public:
    static constexpr long long total = 40'000'000;

    /// False once the budget is used up.
    bool spend(long long steps) { return (left_ -= steps) >= 0; }
    bool exhausted() const { return left_ < 0; }

private:
    long long left_ = total;
};

/// The bare skeleton of one ring system. Its points are numbered from 0, those with three or more
/// neighbours last.
struct RingGraph {
    std::vector<AtomIndex> atoms;
    std::vector<std::vector<int>> neighbours;
    int ringCount = 0;
    std::vector<TwinArcs> twins;
    /// For a point on the second of twin arcs, their index; otherwise -1.
    std::vector<int> secondOf;

    RingGraph(const Molecule& molecule, const RingSystem& system);
    int size() const { return static_cast<int>(atoms.size()); }
    int degree(int point) const { return static_cast<int>(neighbours[point].size()); }
};

/// The image of each point.
using Symmetry = std::vector<int>;

/// Every symmetry of the skeleton, the identity included, that takes first arcs of twins to first
/// arcs; only some if the budget runs out.
std::vector<Symmetry> symmetriesOf(const RingGraph& graph, StepBudget& budget);

} // namespace locant::wln
