#include "wln/rings/path_search.h"

#include "wln/rings/citable_rings.h"
#include "wln/rings/path_walk.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace locant::wln {
namespace {

/// Follows only the paths that close the smallest rings, and gives one up as soon as its sum of
/// fusion locants is bound to exceed the best so far.
class BestPathSearch final : public PathWalk {
public:
    struct Found {
        PathShape shape;
        std::vector<int> points;
    };

    BestPathSearch(const RingGraph& graph, const std::vector<Symmetry>& symmetries,
                   CitableRings citable, bool withRunnerUp, StepBudget& budget)
        : PathWalk(graph, symmetries, budget), rings_(std::move(citable.rings)),
          quota_(std::move(citable.quota)), withRunnerUp_(withRunnerUp), memberships_(graph.size()),
          progress_(rings_.size()), counted_(quota_.size()) {
        for (int index = 0; index < static_cast<int>(rings_.size()); ++index) {
            const std::vector<int>& ring = rings_[index];
            const std::size_t size = ring.size();
            progress_[index] = {.size = static_cast<int>(size), .missing = static_cast<int>(size)};
            for (std::size_t at = 0; at < size; ++at) {
                memberships_[ring[at]].push_back(
                    {index, ring[(at + size - 1) % size], ring[(at + 1) % size]});
            }
        }
        // Rings have no chords, so a ring that holds two bonded atoms holds their bond.
        for (int point = 0; point < graph.size(); ++point) {
            for (const int from : graph.neighbours[point]) {
                const auto entered =
                    std::ranges::count_if(memberships_[point], [&](const auto& in) {
                        return in.before != from && in.after != from;
                    });
                mostRingsEntered_ = std::max(mostRingsEntered_, static_cast<int>(entered));
            }
        }
    }

    std::vector<Found> best;
    std::optional<Found> runnerUp;

private:
    struct Membership {
        int ring = 0;
        int before = 0;
        int after = 0;
    };
    struct Progress {
        int size = 0;
        int missing = 0;
        /// The position of its first atom, once it has one.
        int fusion = 0;
    };
    struct Closure {
        int ring = 0;
        int near = 0;
        int far = 0;
    };

    bool enter() override {
        const Step& step = steps().back();
        const std::vector<Membership>& memberships = memberships_[step.point];
        budget().spend(static_cast<long long>(memberships.size() + begun_.size()) / 16);
        for (const Membership& membership : memberships) {
            Progress& ring = progress_[membership.ring];
            if (ring.missing-- == ring.size) {
                ring.fusion = positionOf(step.point);
                begun_.push_back(membership.ring);
            }
        }
        return closeRings(step) && (bound_ == noBound || leastFusionSum() <= bound_);
    }

    void leave() override {
        const int point = steps().back().point;
        while (!closures_.empty() && closures_.back().far == positionOf(point)) {
            const Progress& ring = progress_[closures_.back().ring];
            ++quota_[ring.size];
            fusionSum_ -= steps()[ring.fusion].locant.place;
            closures_.pop_back();
        }
        for (const Membership& membership : memberships_[point]) {
            Progress& ring = progress_[membership.ring];
            if (++ring.missing == ring.size) {
                begun_.pop_back();
            }
        }
    }

    /// Each bond back to an earlier atom must close a ring that the notation still has to cite.
    bool closeRings(const Step& step) {
        const int far = positionOf(step.point);
        const auto closing = std::ranges::count_if(graph().neighbours[step.point], [&](int next) {
            return next != step.parent && positionOf(next) >= 0;
        });
        const std::size_t earlier = closures_.size();
        const auto isBonded = [&](int point) {
            return point == step.parent ||
                   std::any_of(closures_.begin() + earlier, closures_.end(),
                               [&](const Closure& made) { return made.near == positionOf(point); });
        };
        for (int made = 0; made < closing; ++made) {
            std::optional<Closure> chosen;
            for (const auto& [ring, before, after] : memberships_[step.point]) {
                if (progress_[ring].missing == 0 && isBonded(before) != isBonded(after) &&
                    (!chosen || isEarlierRing(ring, chosen->ring))) {
                    chosen = {ring, positionOf(isBonded(before) ? after : before), far};
                }
            }
            if (!chosen || quota_[progress_[chosen->ring].size] == 0) {
                return false;
            }
            --quota_[progress_[chosen->ring].size];
            fusionSum_ += steps()[progress_[chosen->ring].fusion].locant.place;
            closures_.push_back(*chosen);
        }
        return true;
    }

    bool isEarlierRing(int first, int second) const {
        const auto key = [&](int ring) {
            return std::pair(progress_[ring].size, progress_[ring].fusion);
        };
        return key(first) != key(second) ? key(first) < key(second)
                                         : positionsOf(first) < positionsOf(second);
    }

    std::vector<int> positionsOf(int ring) const {
        std::vector<int> positions = rings_[ring];
        for (int& point : positions) {
            point = positionOf(point);
        }
        std::ranges::sort(positions);
        return positions;
    }

    /// At best the rings still to be cited are the earliest begun, and the rest are begun at once.
    int leastFusionSum() {
        int sum = fusionSum_;
        int wanted = graph().ringCount - static_cast<int>(closures_.size());
        for (const int index : begun_) {
            const Progress& ring = progress_[index];
            if (ring.missing > 0 && counted_[ring.size]++ < quota_[ring.size]) {
                sum += steps()[ring.fusion].locant.place;
                --wanted;
            }
        }
        for (const int index : begun_) {
            counted_[progress_[index].size] = 0;
        }
        const int place = steps().back().locant.place;
        for (int ahead = 1; wanted > 0; ++ahead, wanted -= mostRingsEntered_) {
            sum +=
                std::min(wanted, mostRingsEntered_) * (place + std::max(0, ahead - branchesLeft()));
        }
        return sum;
    }

    Found current() const {
        Found found;
        found.points.reserve(steps().size());
        found.shape.locants.reserve(steps().size());
        found.shape.parents.reserve(steps().size());
        for (const Step& step : steps()) {
            found.points.push_back(step.point);
            found.shape.locants.push_back(step.locant);
            found.shape.parents.push_back(step.parent < 0 ? -1 : positionOf(step.parent));
        }
        for (const Closure& closure : closures_) {
            found.shape.rings.push_back({positionsOf(closure.ring), {closure.near, closure.far}});
        }
        deriveFields(found.shape);
        return found;
    }

    void complete() override {
        budget().spend(graph().size());
        Found found = current();
        if (crossesFusedJunction(found.shape)) {
            return;
        }
        const auto order = best.empty() ? std::strong_ordering::less
                                        : compareShapes(found.shape, best.front().shape).order;
        if (order > 0 && (!withRunnerUp_ ||
                          (runnerUp && compareShapes(found.shape, runnerUp->shape).order >= 0))) {
            return;
        }
        // The shape is ranked as Bowman would cite it, before any further pair is added.
        PathShape cited = found.shape;
        budget().spend(4LL * graph().size());
        if (!makeCitable(cited)) {
            return;
        }
        if (order > 0) {
            runnerUp = std::move(found);
        } else {
            if (order < 0 && !best.empty()) {
                runnerUp = std::move(best.front());
                best.clear();
            }
            best.push_back(std::move(found));
        }
        if (!withRunnerUp_ || runnerUp) {
            bound_ = (withRunnerUp_ ? *runnerUp : best.front()).shape.fusionSum;
        }
    }

    bool satisfied() const override { return !best.empty(); }

    static constexpr int noBound = std::numeric_limits<int>::max();

    std::vector<std::vector<int>> rings_;
    std::vector<int> quota_;
    bool withRunnerUp_;
    std::vector<std::vector<Membership>> memberships_;
    int mostRingsEntered_ = 1;
    std::vector<Progress> progress_;
    /// The rings that have an atom on the path, in the order in which they got it.
    std::vector<int> begun_;
    std::vector<Closure> closures_;
    std::vector<int> counted_;
    int fusionSum_ = 0;
    int bound_ = noBound;
};

/// Keeps the count of tied paths within an int.
constexpr int mostCopies = 1 << 20;

/// Doubles the list: each symmetry, and then the swap.
void addSwapped(const TwinArcs& twins, std::vector<Symmetry>& symmetries) {
    Symmetry swap(symmetries.front().size());
    std::iota(swap.begin(), swap.end(), 0);
    for (std::size_t at = 0; at < twins.first.size(); ++at) {
        std::swap(swap[twins.first[at]], swap[twins.second[at]]);
    }
    for (std::size_t index = 0, count = symmetries.size(); index < count; ++index) {
        Symmetry swapped = symmetries[index];
        for (int& image : swapped) {
            image = swap[image];
        }
        symmetries.push_back(std::move(swapped));
    }
}

} // namespace

Problem budgetProblem() {
    return {"the search for the locant path of a ring system exceeds the limit of " +
            std::to_string(StepBudget::total / 1'000'000) + " million steps"};
}

Result<SkeletonPaths> searchPaths(const RingGraph& graph, bool withRunnerUp, StepBudget& budget) {
    if (graph.size() > largestPolycycle) {
        return Problem{"a system of fused or bridged rings exceeds the limit of " +
                       std::to_string(largestPolycycle) + " atoms"};
    }
    CitableRings citable = citableRings(graph, budget);
    std::vector<Symmetry> symmetries = symmetriesOf(graph, budget);
    BestPathSearch search(graph, symmetries, std::move(citable), withRunnerUp, budget);
    search.run();
    SkeletonPaths result;
    for (const TwinArcs& twins : graph.twins) {
        if (twins.alike) {
            result.copies = std::min(2 * result.copies, mostCopies);
        } else if (budget.spend(8LL * std::ssize(symmetries) * graph.size())) {
            addSwapped(twins, symmetries);
        }
    }
    const auto pathCount = std::ssize(search.best) * std::ssize(symmetries);
    if (!budget.spend(pathCount * graph.size())) {
        return budgetProblem();
    }
    if (search.best.empty()) {
        return Problem{"no locant path cites the smallest rings of a ring system"};
    }
    if (withRunnerUp) {
        result.decidingRule =
            search.runnerUp ? compareShapes(search.best.front().shape, search.runnerUp->shape).rule
                            : "smallest rings, with the fewest branch locants";
    }
    const auto pathOf = [&](std::vector<int> points, const Symmetry& symmetry) {
        for (int& point : points) {
            point = graph.atoms[symmetry[point]];
        }
        return LocantPath{static_cast<int>(result.shapes.size()), std::move(points)};
    };

    for (BestPathSearch::Found& found : search.best) {
        for (const Symmetry& symmetry : symmetries) {
            result.paths.push_back(pathOf(found.points, symmetry));
        }
        result.shapes.push_back(std::move(found.shape));
    }
    if (withRunnerUp && search.runnerUp) {
        result.runnerUp = pathOf(search.runnerUp->points, symmetries.front());
        result.shapes.push_back(std::move(search.runnerUp->shape));
    }
    return result;
}

} // namespace locant::wln
