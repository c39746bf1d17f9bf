#include "layout/ring_shape.h"

#include <algorithm>
#include <queue>
#include <tuple>

namespace locant::layout {
namespace {

/// The place of an atom that has none yet, too far off to crowd any other.
constexpr Point unplaced{1e9, 1e9};

/// The corners between `from` and `to` of an arc of `bonds` equal chords, on one side or the other.
Positions arcBetween(Point from, Point to, int bonds, double side) {
    const double span = distance(from, to);
    // Over a wide span the bonds stretch, so that the arc keeps a bend.
    const double bondLength = std::max(1.0, span / (bonds - 0.2));
    double low = 0;
    double high = degrees(360) / bonds;
    for (int halving = 0; halving < 40; ++halving) {
        const double turn = (low + high) / 2;
        (bondLength * std::sin(bonds * turn / 2) / std::sin(turn / 2) > span ? low : high) = turn;
    }
    Positions corners;
    double heading = angleOf(to - from) + side * low * (bonds - 1) / 2;
    for (Point at = from; std::ssize(corners) < bonds - 1; heading -= side * low) {
        corners.push_back(at += direction(heading) * bondLength);
    }
    return corners;
}

class RingPlacer {
public:
    RingPlacer(const Molecule& system, const std::vector<Ring>& rings)
        : system_(system), rings_(rings), positions_(system.atomCount(), unplaced),
          ringsAt_(system.atomCount()), placedIn_(rings.size()) {
        for (int ring = 0; ring < std::ssize(rings); ++ring) {
            for (const AtomIndex atom : rings[ring].atoms) {
                ringsAt_[atom].push_back(ring);
            }
        }
    }

    Positions shape(const View& view) {
        for (std::size_t nth = 0; nth < view.atoms.size(); ++nth) {
            place(view.atoms[nth], view.positions[nth]);
        }
        if (view.atoms.empty()) {
            placeFirstRing();
        }
        while (!waiting_.empty()) {
            const int ring = std::get<2>(waiting_.top());
            waiting_.pop();
            completeRing(ring);
        }
        foldForTransBonds();
        return std::move(positions_);
    }

private:
    bool isPlaced(AtomIndex atom) const { return positions_[atom] != unplaced; }

    /// The ring with most atoms in place comes next, and of two such the hexagon.
    void place(AtomIndex atom, Point at) {
        positions_[atom] = at;
        for (const int ring : ringsAt_[atom]) {
            waiting_.emplace(++placedIn_[ring], -std::abs(rings_[ring].size() - 6), ring);
        }
    }

    void placeFirstRing() {
        const Ring& first = *std::ranges::max_element(rings_, {}, [&](const Ring& ring) {
            const auto fusions = std::ranges::count_if(
                ring.atoms, [&](AtomIndex atom) { return system_.degree(atom) > 2; });
            return std::pair(ring.size() == 6, fusions);
        });
        Point at;
        for (int nth = 0; nth < first.size(); ++nth) {
            place(first.atoms[nth], at);
            at += direction(degrees(90) + degrees(360) * nth / first.size());
        }
    }

    void completeRing(int index) {
        const Ring& ring = rings_[index];
        const auto atomAt = [&](int nth) { return ring.atoms[nth % ring.size()]; };
        for (int start = 0; start < ring.size() && placedIn_[index] < ring.size(); ++start) {
            if (!isPlaced(atomAt(start)) || isPlaced(atomAt(start + 1))) {
                continue;
            }
            std::vector<AtomIndex> run;
            int end = start + 1;
            for (; !isPlaced(atomAt(end)); ++end) {
                run.push_back(atomAt(end));
            }
            placeRun(atomAt(start), run, atomAt(end));
        }
    }

    void placeRun(AtomIndex from, const std::vector<AtomIndex>& run, AtomIndex to) {
        const auto arc = [&](double side) {
            return arcBetween(positions_[from], positions_[to], static_cast<int>(run.size()) + 1,
                              side);
        };
        const auto crowding = [&](const Positions& corners) {
            return crowdingAt(corners.front(), system_, positions_, from) +
                   crowdingAt(corners[corners.size() / 2], system_, positions_, from) +
                   crowdingAt(corners.back(), system_, positions_, to);
        };
        const Positions left = arc(1);
        const Positions right = arc(-1);
        const Positions& freer = crowding(left) <= crowding(right) ? left : right;
        for (std::size_t nth = 0; nth < run.size(); ++nth) {
            place(run[nth], freer[nth]);
        }
    }

    /// A polygon makes every bond cis; folding one end inwards makes it trans.
    void foldForTransBonds() {
        for (const DoubleBondGeometry& geometry : system_.stereo.doubleBonds) {
            for (const AtomIndex end : {geometry.chain[1], geometry.chain[2]}) {
                if (system_.degree(end) != 2 || isDrawnRight(positions_, geometry)) {
                    continue;
                }
                auto next = system_.neighbours(end).begin();
                const Point before = positions_[(next++)->atom];
                const Point after = positions_[next->atom];
                const Point middle = (before + after) / 2;
                positions_[end] = middle - unit(positions_[end] - middle) * 0.5;
            }
        }
    }

    const Molecule& system_;
    const std::vector<Ring>& rings_;
    Positions positions_;
    std::vector<std::vector<int>> ringsAt_;
    std::vector<int> placedIn_;
    std::priority_queue<std::tuple<int, int, int>> waiting_;
};

} // namespace

Positions ringShape(const Molecule& system, const std::vector<Ring>& rings, const View& view) {
    return RingPlacer(system, rings).shape(view);
}

double crowdingAt(Point point, const Molecule& system, const Positions& positions, AtomIndex atom) {
    constexpr std::size_t nearest = 20;
    std::vector<AtomIndex> near{atom};
    double crowding = 0;
    for (std::size_t nth = 0; nth < near.size(); ++nth) {
        const Point gap = positions[near[nth]] - point;
        crowding += 1 / (0.05 + dot(gap, gap) * dot(gap, gap));
        for (const Neighbour next : system.neighbours(near[nth])) {
            if (near.size() < nearest && positions[next.atom] != unplaced &&
                std::ranges::find(near, next.atom) == near.end()) {
                near.push_back(next.atom);
            }
        }
    }
    return crowding;
}

} // namespace locant::layout
