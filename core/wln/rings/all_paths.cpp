#include "wln/rings/all_paths.h"

#include "wln/rings/path_walk.h"

#include <algorithm>
#include <set>

namespace locant::wln {
namespace {

class PathLister final : public PathWalk {
public:
    using PairSet = std::vector<std::pair<Locant, Locant>>;
    static constexpr std::size_t mostListed = 5'000;

    PathLister(const RingGraph& graph, const std::vector<Symmetry>& symmetries,
               std::set<std::pair<int, int>> junctions, StepBudget& budget)
        : PathWalk(graph, symmetries, budget), junctions_(std::move(junctions)) {}

    std::set<PairSet> pairSets;

private:
    bool enter() override {
        const Step& step = steps().back();
        return !step.locant.onPath() || !junctions_.contains({step.parent, step.point});
    }

    void complete() override {
        budget().spend(graph().size());
        PairSet pairs;
        for (const Step& step : steps()) {
            for (const int next : graph().neighbours[step.point]) {
                if (next != step.parent && positionOf(next) < positionOf(step.point)) {
                    pairs.emplace_back(steps()[positionOf(next)].locant, step.locant);
                }
            }
        }
        std::ranges::sort(pairs);
        pairSets.insert(std::move(pairs));
        if (pairSets.size() == mostListed) {
            stop();
        }
    }

    bool satisfied() const override { return !pairSets.empty(); }

    std::set<std::pair<int, int>> junctions_;
};

} // namespace

PathIndex indexPaths(const RingGraph& graph, const PathShape& shape,
                     const std::vector<AtomIndex>& atoms) {
    if (graph.ringCount == 1) {
        return {{pairText(shape.locants.front(), shape.locants.back())}};
    }
    StepBudget budget;
    const std::vector<Symmetry> symmetries = symmetriesOf(graph, budget);
    const auto positionOf = [&](int point) {
        return static_cast<int>(std::ranges::find(atoms, graph.atoms[point]) - atoms.begin());
    };
    const auto isJunction = [&](int first, int second) {
        return graph.degree(first) > 2 && graph.degree(second) > 2 &&
               isFusedJunction(shape, positionOf(first), positionOf(second));
    };
    std::set<std::pair<int, int>> junctions;
    for (int point = 0; point < graph.size(); ++point) {
        for (const int next : graph.neighbours[point]) {
            // Where the cited rings are one choice of several, a bond must be a junction in all.
            if (std::ranges::all_of(symmetries, [&](const Symmetry& symmetry) {
                    return isJunction(symmetry[point], symmetry[next]);
                })) {
                junctions.emplace(point, next);
            }
        }
    }
    PathLister lister(graph, symmetries, std::move(junctions), budget);
    lister.run();
    PathIndex index;
    index.complete = !budget.exhausted() && lister.pairSets.size() < PathLister::mostListed;
    for (const PathLister::PairSet& pairs : lister.pairSets) {
        std::string& text = index.pairSets.emplace_back();
        for (const auto& [first, second] : pairs) {
            text += (text.empty() ? "" : ", ") + pairText(first, second);
        }
    }
    return index;
}

} // namespace locant::wln
