#include "wln/rings/citable_rings.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace locant::wln {
namespace {

/// The rings made of a shortest route from their highest point to each of two ends, which are
/// bonded to each other or to a point between them.
struct RingFamily {
    int size = 0;
    int root = 0;
    int left = 0;
    int right = 0;
    int between = -1;
};

using Route = std::vector<int>;
using BondSet = std::vector<std::uint64_t>;

/// Independent sets of bonds, in echelon form.
class RingBasis {
public:
    int rank() const { return static_cast<int>(rows_.size()); }

    /// Takes the rows [from, to) out of `bonds`, and tells whether anything is left.
    bool reduce(BondSet& bonds, int from, int to) const {
        for (int row = from; row < to; ++row) {
            if ((bonds[pivots_[row] / 64] >> (pivots_[row] % 64) & 1U) != 0) {
                std::ranges::transform(bonds, rows_[row], bonds.begin(),
                                       [](auto a, auto b) { return a ^ b; });
            }
        }
        return firstWord(bonds) != bonds.end();
    }

    void add(BondSet reduced) {
        const auto word = firstWord(reduced);
        pivots_.push_back(static_cast<int>(word - reduced.cbegin()) * 64 + std::countr_zero(*word));
        rows_.push_back(std::move(reduced));
    }

private:
    static BondSet::const_iterator firstWord(const BondSet& bonds) {
        return std::ranges::find_if(bonds, [](auto word) { return word != 0; });
    }

    std::vector<BondSet> rows_;
    std::vector<int> pivots_;
};

class CitableRingSearch {
public:
    CitableRingSearch(const RingGraph& graph, StepBudget& budget)
        : graph_(graph), budget_(budget), distances_(graph.size()), firstBond_(graph.size() + 1) {
        for (int point = 0; point < graph.size(); ++point) {
            firstBond_[point + 1] = firstBond_[point] + graph.degree(point);
        }
    }

    CitableRings run() {
        for (int root = graph_.size() - 1; root >= 0 && graph_.degree(root) > 2; --root) {
            findFamilies(root);
        }
        std::ranges::sort(families_, {}, &RingFamily::size);
        CitableRings result;
        result.quota.resize(graph_.size() + 1);
        RingBasis basis;
        int size = 0;
        int smaller = 0;
        for (const RingFamily& family : families_) {
            if (family.size > size) {
                size = family.size;
                smaller = basis.rank();
            }
            if (smaller == graph_.ringCount || !budget_.spend(size + basis.rank())) {
                break;
            }
            BondSet bonds = bondsOf(members(family, false).front());
            if (!basis.reduce(bonds, 0, smaller)) {
                continue;
            }
            if (basis.reduce(bonds, smaller, basis.rank())) {
                basis.add(std::move(bonds));
                ++result.quota[size];
            }
            for (Route& ring : members(family, true)) {
                result.rings.push_back(std::move(ring));
            }
        }
        return result;
    }

private:
    void findFamilies(int root) {
        std::vector<int>& distance = distances_[root];
        distance.assign(graph_.size(), -1);
        distance[root] = 0;
        std::vector<int> firstStep(graph_.size(), -1);
        std::vector<int> queue{root};
        queue.reserve(graph_.size());
        for (std::size_t at = 0; at < queue.size() && budget_.spend(1); ++at) {
            const int point = queue[at];
            for (const int next : graph_.neighbours[point]) {
                if (next < root && distance[next] < 0) {
                    distance[next] = distance[point] + 1;
                    queue.push_back(next);
                }
            }
            if (point == root) {
                continue;
            }
            const int back = stepBack(root, point);
            firstStep[point] = back == root ? point : firstStep[back];
            addFamiliesAt(root, point, firstStep);
        }
    }

    /// The two routes of a ring must leave the root by different bonds.
    void addFamiliesAt(int root, int point, const std::vector<int>& firstStep) {
        const std::vector<int>& distance = distances_[root];
        const int far = distance[point];
        for (const int left : graph_.neighbours[point]) {
            if (firstStep[left] < 0) {
                continue;
            }
            if (distance[left] == far && firstStep[left] != firstStep[point]) {
                families_.push_back({2 * far + 1, root, left, point});
            }
            for (const int right : graph_.neighbours[point]) {
                if (left < right && distance[left] == far - 1 && distance[right] == far - 1 &&
                    firstStep[left] != firstStep[right] && budget_.spend(1)) {
                    families_.push_back({2 * far, root, left, right, point});
                }
            }
        }
    }

    int stepBack(int root, int point) const {
        const std::vector<int>& distance = distances_[root];
        return *std::ranges::find_if(graph_.neighbours[point], [&](int next) {
            return distance[next] == distance[point] - 1;
        });
    }

    /// From `end` to the point before the root: every shortest route, or just one.
    std::vector<Route> routes(int root, int end, bool all) {
        const std::vector<int>& distance = distances_[root];
        std::vector<Route> found(1);
        found[0].reserve(distance[end]);
        found[0].push_back(end);
        for (std::size_t index = 0; index < found.size(); ++index) {
            for (int point = found[index].back(); distance[point] > 1;) {
                const int back = stepBack(root, point);
                for (const int other : graph_.neighbours[point]) {
                    if (all && other != back && distance[other] == distance[back] &&
                        budget_.spend(8LL * distance[end])) {
                        Route forked = found[index];
                        forked.push_back(other);
                        found.push_back(std::move(forked));
                    }
                }
                found[index].push_back(back);
                point = back;
            }
        }
        return found;
    }

    std::vector<Route> members(const RingFamily& family, bool all) {
        const std::vector<Route> rights = routes(family.root, family.right, all);
        std::vector<Route> rings;
        for (const Route& left : routes(family.root, family.left, all)) {
            for (const Route& right : rights) {
                if (all && !budget_.spend(8LL * family.size)) {
                    return rings;
                }
                Route& ring = rings.emplace_back();
                ring.reserve(family.size);
                ring.assign(left.begin(), left.end());
                ring.push_back(family.root);
                ring.insert(ring.end(), right.rbegin(), right.rend());
                if (family.between >= 0) {
                    ring.push_back(family.between);
                }
            }
        }
        return rings;
    }

    BondSet bondsOf(const Route& ring) const {
        BondSet bonds(firstBond_.back() / 64 + 1);
        for (std::size_t at = 0; at < ring.size(); ++at) {
            const auto [low, high] = std::minmax(ring[at], ring[(at + 1) % ring.size()]);
            const std::vector<int>& around = graph_.neighbours[low];
            const auto bond = firstBond_[low] + (std::ranges::find(around, high) - around.begin());
            bonds[bond / 64] |= std::uint64_t{1} << (bond % 64);
        }
        return bonds;
    }

    const RingGraph& graph_;
    StepBudget& budget_;
    /// From each root, through lower points only; -1 where that does not lead.
    std::vector<std::vector<int>> distances_;
    std::vector<int> firstBond_;
    std::vector<RingFamily> families_;
};

} // namespace

CitableRings citableRings(const RingGraph& graph, StepBudget& budget) {
    return CitableRingSearch(graph, budget).run();
}

} // namespace locant::wln
