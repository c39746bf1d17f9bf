#pragma once

#include "wln/locant.h"
#include "wln/rings/ring_graph.h"

#include <vector>

namespace locant::wln {

/// Gives locants to the points of a skeleton in every way that a path and its branches can, one
/// way for each set that a symmetry relates. A subclass prunes the walk and takes the results.
class PathWalk {
public:
    struct Step {
        int point = 0;
        /// The point that it follows or hangs from; -1 for A.
        int parent = -1;
        Locant locant;
    };

    PathWalk(const RingGraph& graph, const std::vector<Symmetry>& symmetries, StepBudget& budget);
    virtual ~PathWalk() = default;

    /// Walks with no branch atoms, then with one more each time, until `satisfied`.
    void run();

protected:
    /// Called when a step has been added; false abandons it. `leave` follows either way.
    virtual bool enter() = 0;
    virtual void leave() {}
    /// Called when every point has its locant.
    virtual void complete() = 0;
    virtual bool satisfied() const = 0;

    const RingGraph& graph() const { return graph_; }
    StepBudget& budget() const { return budget_; }
    /// In locant order.
    const std::vector<Step>& steps() const { return steps_; }
    /// The index of the point's step; -1 if it has none yet.
    int positionOf(int point) const { return positions_[point]; }
    int branchesLeft() const { return branchesLeft_; }
    /// Ends the walk early.
    void stop() { stopped_ = true; }

private:
    /// `head` is the position of the last atom of the path, and `end` a point at which the path is
    /// already bound to end, or -1.
    void take(const Step& step, int head, int end);
    void hangBranches(int head, int end);
    void advance(int head, int end);
    bool mayHang(int point, int head) const;
    bool isFree(const std::vector<int>& arc) const;
    int fewestBranchesToCome() const;
    bool isFirstOfItsKind(int point) const;
    bool restIsConnected(int head);
    void place(const Step& step);
    void unplace();

    const RingGraph& graph_;
    StepBudget& budget_;
    std::vector<Step> steps_;
    std::vector<int> positions_;
    std::vector<int> freeNeighbours_;
    /// The symmetries that fix the first n steps are the first `fixing_[n]` of these.
    std::vector<const Symmetry*> symmetries_;
    std::vector<int> fixing_;
    int branchesLeft_ = 0;
    bool stopped_ = false;
    /// Room for `restIsConnected`.
    std::vector<int> marks_;
    std::vector<int> queue_;
    int mark_ = 0;
};

} // namespace locant::wln
