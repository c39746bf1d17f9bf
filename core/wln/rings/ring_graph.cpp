#include "wln/rings/ring_graph.h"

#include <algorithm>
#include <utility>

namespace locant::wln {
namespace {

/// Maps the points in breadth-first order, each onto a neighbour of its parent's image.
class SymmetrySearch {
public:
    SymmetrySearch(const RingGraph& graph, StepBudget& budget)
        : graph_(graph), budget_(budget), parent_(graph.size(), -1), image_(graph.size(), -1),
          taken_(graph.size(), 0) {
        const int root = graph.size() - 1;
        order_.reserve(graph.size());
        order_.push_back(root);
        parent_[root] = root;
        for (std::size_t at = 0; at < order_.size(); ++at) {
            for (const int next : graph.neighbours[order_[at]]) {
                if (parent_[next] < 0) {
                    parent_[next] = order_[at];
                    order_.push_back(next);
                }
            }
        }
    }

    std::vector<Symmetry> run() {
        for (int image = 0; image < graph_.size(); ++image) {
            map(0, image);
        }
        return std::move(found_);
    }

private:
    bool fits(int point, int image) const {
        const std::vector<int>& around = graph_.neighbours[image];
        return taken_[image] == 0 && graph_.degree(point) == graph_.degree(image) &&
               (graph_.secondOf[point] < 0) == (graph_.secondOf[image] < 0) &&
               std::ranges::all_of(graph_.neighbours[point], [&](int next) {
                   return image_[next] < 0 ||
                          std::ranges::find(around, image_[next]) != around.end();
               });
    }

    void map(int index, int image) {
        const int point = order_[index];
        if (!fits(point, image) || !budget_.spend(1)) {
            return;
        }
        image_[point] = image;
        taken_[image] = 1;
        if (index + 1 == graph_.size()) {
            // Each symmetry is kept, and later gives a path to be described.
            budget_.spend(8LL * graph_.size());
            found_.push_back(image_);
        } else {
            for (const int next : graph_.neighbours[image_[parent_[order_[index + 1]]]]) {
                map(index + 1, next);
            }
        }
        image_[point] = -1;
        taken_[image] = 0;
    }

    const RingGraph& graph_;
    StepBudget& budget_;
    std::vector<int> order_;
    std::vector<int> parent_;
    Symmetry image_;
    std::vector<char> taken_;
    std::vector<Symmetry> found_;
};

} // namespace

RingGraph::RingGraph(const Molecule& molecule, const RingSystem& system)
    : neighbours(system.atoms.size()), ringCount(system.ringCount()) {
    std::vector<AtomIndex> sorted = system.atoms;
    std::ranges::sort(sorted);
    const auto indexOf = [&](AtomIndex atom) {
        return std::ranges::lower_bound(sorted, atom) - sorted.begin();
    };
    std::vector<int> degrees(sorted.size(), 0);
    for (const BondIndex bond : system.bonds) {
        ++degrees[indexOf(molecule.bond(bond).begin)];
        ++degrees[indexOf(molecule.bond(bond).end)];
    }
    std::vector<int> points(sorted.size());
    atoms.reserve(sorted.size());
    for (const bool branching : {false, true}) {
        for (std::size_t index = 0; index < sorted.size(); ++index) {
            if ((degrees[index] > 2) == branching) {
                points[index] = size();
                neighbours[size()].reserve(degrees[index]);
                atoms.push_back(sorted[index]);
            }
        }
    }
    for (const BondIndex bond : system.bonds) {
        const int begin = points[indexOf(molecule.bond(bond).begin)];
        const int end = points[indexOf(molecule.bond(bond).end)];
        neighbours[begin].push_back(end);
        neighbours[end].push_back(begin);
    }
    twins = twinArcsOf(*this, molecule);
    secondOf.assign(atoms.size(), -1);
    for (int index = 0; index < std::ssize(twins); ++index) {
        for (const int point : twins[index].second) {
            secondOf[point] = index;
        }
    }
}

std::vector<Symmetry> symmetriesOf(const RingGraph& graph, StepBudget& budget) {
    return SymmetrySearch(graph, budget).run();
}

} // namespace locant::wln
