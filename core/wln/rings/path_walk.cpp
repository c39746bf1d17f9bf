#include "wln/rings/path_walk.h"

#include <algorithm>

namespace locant::wln {

PathWalk::PathWalk(const RingGraph& graph, const std::vector<Symmetry>& symmetries,
                   StepBudget& budget)
    : graph_(graph), budget_(budget), positions_(graph.size(), -1), freeNeighbours_(graph.size()),
      fixing_(graph.size() + 1), marks_(graph.size()) {
    steps_.reserve(graph.size());
    queue_.reserve(graph.size());
    for (int point = 0; point < graph.size(); ++point) {
        freeNeighbours_[point] = graph.degree(point);
    }
    symmetries_.reserve(symmetries.size());
    for (const Symmetry& symmetry : symmetries) {
        symmetries_.push_back(&symmetry);
    }
    fixing_[0] = static_cast<int>(symmetries.size());
}

void PathWalk::run() {
    for (int branches = 0; branches < graph_.size() && !satisfied(); ++branches) {
        branchesLeft_ = branches;
        // Fusion atoms come first: they give the best paths, whose bounds cut the rest short.
        for (int start = graph_.size() - 1; start >= 0; --start) {
            take({.point = start}, 0, -1);
        }
    }
}

void PathWalk::take(const Step& step, int head, int end) {
    if (stopped_ || budget_.exhausted() || !isFirstOfItsKind(step.point)) {
        return;
    }
    place(step);
    if (enter() && fewestBranchesToCome() <= branchesLeft_) {
        if (static_cast<int>(steps_.size()) == graph_.size()) {
            complete();
        } else {
            advance(head, end);
            hangBranches(head, end);
        }
    }
    leave();
    unplace();
}

/// Locants rise as B, B-, B-&, B--, and only the first atom at each depth carries further ones.
void PathWalk::hangBranches(int head, int end) {
    if (branchesLeft_ == 0) {
        return;
    }
    const Step last = steps_.back();
    const auto hang = [&](int parent, Locant locant) {
        for (const int point : graph_.neighbours[parent]) {
            if (positions_[point] < 0 && mayHang(point, head)) {
                take({point, parent, locant}, head, end);
            }
        }
    };
    const auto [place, depth, fork] = last.locant;
    --branchesLeft_;
    hang(steps_[steps_.size() - 1 - fork].point, {place, depth + 1, 0});
    if (depth > 0) {
        hang(last.parent, {place, depth, fork + 1});
    }
    ++branchesLeft_;
}

/// A branch atom is named after the earliest path atom that it hangs from.
bool PathWalk::mayHang(int point, int head) const {
    return std::ranges::none_of(graph_.neighbours[point], [&](int next) {
        return positions_[next] >= 0 && positions_[next] < head;
    });
}

void PathWalk::advance(int head, int end) {
    const Step from = steps_[head];
    if (freeNeighbours_[from.point] == 0 || !restIsConnected(head)) {
        return;
    }
    const int count = static_cast<int>(steps_.size());
    for (const int next : graph_.neighbours[from.point]) {
        if (positions_[next] >= 0) {
            continue;
        }
        // An atom that is passed by and has one way in left can only be the last of the path.
        int last = end;
        bool possible = true;
        for (int position = head; position < count; ++position) {
            for (const int passed : graph_.neighbours[steps_[position].point]) {
                if (passed != next && positions_[passed] < 0 && freeNeighbours_[passed] < 2) {
                    possible = possible && (last < 0 || last == passed);
                    last = passed;
                }
            }
        }
        if (possible) {
            take({next, from.point, {from.locant.place + 1}}, count, last);
        }
    }
}

bool PathWalk::isFree(const std::vector<int>& arc) const {
    return std::ranges::all_of(arc, [&](int point) { return positions_[point] < 0; });
}

/// A path can run along both of two twin arcs only if it ends there.
int PathWalk::fewestBranchesToCome() const {
    int sum = 0;
    int longest = 0;
    for (const TwinArcs& twins : graph_.twins) {
        if (isFree(twins.first) && isFree(twins.second)) {
            sum += static_cast<int>(twins.first.size());
            longest = std::max(longest, static_cast<int>(twins.first.size()));
        }
    }
    return sum - longest;
}

bool PathWalk::isFirstOfItsKind(int point) const {
    const int count = fixing_[steps_.size()];
    budget_.spend(1 + count / 8);
    if (const int twins = graph_.secondOf[point]; twins >= 0 && isFree(graph_.twins[twins].first)) {
        return false;
    }
    return std::none_of(symmetries_.begin(), symmetries_.begin() + count,
                        [&](const Symmetry* symmetry) { return (*symmetry)[point] > point; });
}

/// The free points were connected before the head and its branches were placed, so it is enough
/// that the free neighbours of those still reach each other.
bool PathWalk::restIsConnected(int head) {
    const int wanted = ++mark_;
    const int reached = ++mark_;
    int missing = -1;
    queue_.assign(1, -1);
    for (std::size_t position = head; position < steps_.size(); ++position) {
        for (const int next : graph_.neighbours[steps_[position].point]) {
            if (positions_[next] < 0 && marks_[next] != wanted) {
                marks_[next] = wanted;
                queue_[0] = next;
                ++missing;
            }
        }
    }
    marks_[queue_[0]] = reached;
    for (std::size_t at = 0; at < queue_.size() && missing > 0; ++at) {
        for (const int next : graph_.neighbours[queue_[at]]) {
            if (positions_[next] < 0 && marks_[next] != reached) {
                missing -= marks_[next] == wanted ? 1 : 0;
                marks_[next] = reached;
                queue_.push_back(next);
            }
        }
    }
    budget_.spend(static_cast<long long>(queue_.size()) / 16);
    return missing == 0;
}

void PathWalk::place(const Step& step) {
    const std::size_t count = steps_.size();
    const auto moved = std::partition(
        symmetries_.begin(), symmetries_.begin() + fixing_[count],
        [&](const Symmetry* symmetry) { return (*symmetry)[step.point] == step.point; });
    fixing_[count + 1] = static_cast<int>(moved - symmetries_.begin());
    positions_[step.point] = static_cast<int>(count);
    steps_.push_back(step);
    for (const int next : graph_.neighbours[step.point]) {
        --freeNeighbours_[next];
    }
}

void PathWalk::unplace() {
    const int point = steps_.back().point;
    steps_.pop_back();
    positions_[point] = -1;
    for (const int next : graph_.neighbours[point]) {
        ++freeNeighbours_[next];
    }
}

} // namespace locant::wln
