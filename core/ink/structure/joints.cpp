#include "ink/structure/joints.h"

#include "ink/geometry/cost.h"
#include "ink/tuning.h"

namespace locant::ink {
namespace {

double aimingCost(const BondEnd& end, const Box& letter) {
    const double gap = letter.distanceTo(end.at);
    const Point towards = letter.centre() - end.at;
    const double miss = std::abs(cross(end.outward, towards));
    return costAbove(gap, tuning::joint::letterGap) +
           costAbove(miss - tuning::joint::aimShare * letter.size(), tuning::joint::miss) +
           costAbove(-dot(end.outward, towards),
                     gap > 0 ? tuning::joint::pastLetter : tuning::joint::pastLetterInside);
}

double gapBetweenEnds(const BondEnd& first, const BondEnd& second) {
    const auto gap = [](Point point, const BondEnd& end) {
        return distanceToSegment(point, end.at - end.spread, end.at + end.spread);
    };
    if (first.spread == Point{} || second.spread == Point{}) {
        return first.spread == Point{} ? gap(first.at, second) : gap(second.at, first);
    }
    return std::min(gap(first.at - first.spread, second), gap(first.at + first.spread, second));
}

/// Ends are numbered as twice their bundle plus their side.
class Joiner {
public:
    Joiner(Skeleton& skeleton, const Molecule& existing)
        : skeleton_(skeleton), existing_(existing), named_(std::ssize(skeleton.nodes)),
          nodeOf_(2 * skeleton.bundles.size(), -1) {}

    void join() {
        findGaps();
        for (int end = 0; end < std::ssize(nodeOf_); ++end) {
            takeToNamedNode(end);
        }
        gatherVertices();
        for (std::size_t bundle = 0; bundle < skeleton_.bundles.size(); ++bundle) {
            skeleton_.joints.push_back({nodeOf_[2 * bundle], nodeOf_[2 * bundle + 1]});
        }
    }

private:
    const BondEnd& endAt(int end) const { return skeleton_.bundles[end / 2].ends[end % 2]; }

    void findGaps() {
        std::vector<Point> places(nodeOf_.size());
        for (int end = 0; end < std::ssize(places); ++end) {
            places[end] = endAt(end).at;
        }
        nearestEnd_.assign(places.size(), Box::far);
        gaps_ = closePairs(places, tuning::joint::widestGap + tuning::joint::searchSlack);
        std::erase_if(gaps_, [](const ClosePair& gap) { return gap.first / 2 == gap.second / 2; });
        for (ClosePair& gap : gaps_) {
            gap.distance = gapBetweenEnds(endAt(gap.first), endAt(gap.second));
            for (const int end : {gap.first, gap.second}) {
                nearestEnd_[end] = std::min(nearestEnd_[end], gap.distance);
            }
        }
        for (int end = 0; end < std::ssize(places); end += 2) {
            if (isPatch(end)) {
                gaps_.push_back({tuning::joint::patchGap, end, end + 1});
            }
        }
        std::ranges::sort(gaps_);
    }

    double costOfJoining(int end, const Node& node) const {
        const BondEnd& tip = endAt(end);
        if (node.label != nullptr) {
            return node.label->box.grown(tuning::joint::labelReach).contains(tip.at)
                       ? aimingCost(tip, *node.label)
                       : tuning::joint::worstAim;
        }
        const double gap = gapBetweenEnds(tip, {node.position});
        const double vertexCost = gap < tuning::joint::widestGap
                                      ? costAbove(gap, tuning::joint::gap)
                                      : tuning::joint::worstAim;
        return node.site->labelled
                   ? std::min(
                         vertexCost,
                         aimingCost(tip,
                                    Box::around(node.position).grown(tuning::joint::printedLetter)))
                   : vertexCost;
    }

    void takeToNamedNode(int end) {
        const Bundle& bundle = skeleton_.bundles[end / 2];
        if (bundle.existing != noBond) {
            takeToOwnAtom(end, existing_.bond(bundle.existing));
            return;
        }
        // Ends that touch each other make a vertex, unless they clearly lead to a letter.
        double least = std::min(tuning::joint::worstAim,
                                tuning::joint::vertexPreference +
                                    costAbove(nearestEnd_[end], tuning::joint::touch));
        for (int node = 0; node < named_; ++node) {
            const double cost = costOfJoining(end, skeleton_.nodes[node]);
            const bool isFirstSite = skeleton_.nodes[node].site != nullptr && nodeOf_[end] < 0;
            if (cost < (isFirstSite ? tuning::joint::worstAim : least) &&
                node != nodeOf_[end ^ 1]) {
                least = cost;
                nodeOf_[end] = node;
            }
        }
        skeleton_.cost += nodeOf_[end] < 0 ? 0 : least;
    }

    void takeToOwnAtom(int end, const Bond& bond) {
        const Point along = existing_.atom(bond.end).position - existing_.atom(bond.begin).position;
        const bool isLast = along == Point{} ? end % 2 == 1 : dot(along, endAt(end).outward) > 0;
        for (int node = 0; node < named_; ++node) {
            const Backdrop::Site* site = skeleton_.nodes[node].site;
            if (site != nullptr && site->atom == (isLast ? bond.end : bond.begin)) {
                nodeOf_[end] = node;
            }
        }
    }

    /// A line too short for a bond, with other ends at both of its own, only closes a gap.
    bool isPatch(int end) const {
        return distance(endAt(end).at, endAt(end ^ 1).at) < tuning::joint::longestPatch &&
               std::max(nearestEnd_[end], nearestEnd_[end ^ 1]) < tuning::joint::patchGap;
    }

    /// Closes the narrowest gaps first, but never folds a bond onto itself.
    void gatherVertices() {
        // Each vertex is a circular list of its ends.
        std::vector<int> next(nodeOf_.size());
        std::vector<int> vertex(nodeOf_.size());
        for (int end = 0; end < std::ssize(next); ++end) {
            next[end] = vertex[end] = end;
        }
        const auto forEachEnd = [&](int first, auto visit) {
            visit(first);
            for (int end = next[first]; end != first; end = next[end]) {
                visit(end);
            }
        };
        for (const auto& [gap, first, second] : gaps_) {
            const bool joinsLoneEnd = next[first] == first || next[second] == second;
            if (nodeOf_[first] >= 0 || nodeOf_[second] >= 0 || vertex[first] == vertex[second] ||
                gap > (joinsLoneEnd ? tuning::joint::widestLoneGap
                                    : tuning::joint::widestGapBetweenVertices)) {
                continue;
            }
            const int kept = vertex[first];
            bool folds = false;
            forEachEnd(second, [&](int end) {
                folds = folds || (vertex[end ^ 1] == kept && !isPatch(end));
            });
            if (!folds) {
                forEachEnd(second, [&](int end) { vertex[end] = kept; });
                std::swap(next[first], next[second]);
                skeleton_.cost += costAbove(gap, tuning::joint::gap);
            }
        }
        for (int first = 0; first < std::ssize(next); ++first) {
            if (nodeOf_[first] >= 0) {
                continue;
            }
            Point sum;
            double weights = 0;
            forEachEnd(first, [&](int end) {
                const double weight =
                    endAt(end).spread == Point{} ? 1 : tuning::joint::spreadEndWeight;
                sum += endAt(end).at * weight;
                weights += weight;
                nodeOf_[end] = static_cast<int>(skeleton_.nodes.size());
            });
            skeleton_.nodes.push_back({sum / weights});
        }
    }

    Skeleton& skeleton_;
    const Molecule& existing_;
    /// The number of nodes that are labels or existing atoms.
    int named_;
    std::vector<int> nodeOf_;
    std::vector<ClosePair> gaps_;
    std::vector<double> nearestEnd_;
};

} // namespace

double aimingCost(const BondEnd& end, const Symbol& label) {
    double least = tuning::joint::worstAim;
    for (const Letter& letter : label.letters) {
        least = std::min(least, aimingCost(end, letter.box) +
                                    (letter.isAnchor ? 0 : tuning::joint::sideLetterCost));
    }
    return least;
}

void joinEnds(Skeleton& skeleton, const Molecule& existing) {
    Joiner(skeleton, existing).join();
}

} // namespace locant::ink
