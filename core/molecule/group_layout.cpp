#include "molecule/groups.h"

#include "molecule/drawn_stereo.h"
#include "molecule/placement.h"
#include "molecule/rings.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace locant {
namespace {

class GroupLayout {
public:
    explicit GroupLayout(Molecule& group)
        : group_(group), rings_(smallestRings(group)), placed_(group.atomCount()) {}

    /// `bend` is +1 or -1, the way in which a plain chain turns at this atom.
    void place(AtomIndex atom, Point position, double heading, int bend) {
        group_.atom(atom).position = position;
        placed_[atom] = true;
        for (const Ring& ring : rings_) {
            if (std::ranges::count(ring.atoms, atom) > 0) {
                placeRing(ring, atom, position + direction(heading) * radiusOf(ring));
                return;
            }
        }
        std::vector<AtomIndex> onward;
        int multiplicity = 0;
        for (const Neighbour& neighbour : group_.neighbours(atom)) {
            multiplicity += group_.bond(neighbour.bond).valence() - 1;
            if (!placed_[neighbour.atom]) {
                onward.push_back(neighbour.atom);
            }
        }
        // The main chain is written last, and takes the first of these turns.
        const std::vector<int> turns = onward.size() == 3 ? std::vector{0, 90, -90}
                                       : multiplicity == 2 && onward.size() == 1
                                           ? std::vector{0}
                                           : std::vector{60, -60};
        for (std::size_t nth = 0; nth < onward.size(); ++nth) {
            const double turn =
                onward.size() > 3 ? 360.0 * (nth + 1) / (onward.size() + 1) - 180 : turns[nth];
            const double angle = heading + bend * turn * std::numbers::pi / 180;
            place(onward[onward.size() - 1 - nth], position + direction(angle), angle,
                  nth == 0 ? -bend : bend);
        }
    }

    /// Counter-ions go in a row beyond the rest.
    void placeLooseParts() {
        for (AtomIndex atom = 0; atom < group_.atomCount(); ++atom) {
            if (!placed_[atom]) {
                const auto rightmost = std::ranges::max_element(
                    group_.atoms(), {}, [](const Atom& it) { return it.position.x; });
                place(atom, {rightmost->position.x + 1.5, 0}, 0, 1);
            }
        }
    }

private:
    static double radiusOf(const Ring& ring) {
        return 0.5 / std::sin(std::numbers::pi / ring.size());
    }

    void placeRing(const Ring& ring, AtomIndex start, Point centre) {
        const int first =
            static_cast<int>(std::ranges::find(ring.atoms, start) - ring.atoms.begin());
        const auto atomAt = [&](int step) { return ring.atoms[(first + step) % ring.size()]; };
        const Point spoke = group_.atom(start).position - centre;
        double turn = 2 * std::numbers::pi / ring.size();
        if (placed_[atomAt(1)] && cross(spoke, group_.atom(atomAt(1)).position - centre) < 0) {
            turn = -turn;
        }
        for (int step = 1; step < ring.size(); ++step) {
            group_.atom(atomAt(step)).position = centre + rotated(spoke, turn * step);
            placed_[atomAt(step)] = true;
        }
        placeFusedRings(centre);
        for (const AtomIndex atom : ring.atoms) {
            const Point position = group_.atom(atom).position;
            std::vector<AtomIndex> onward;
            for (const Neighbour& neighbour : group_.neighbours(atom)) {
                if (!placed_[neighbour.atom]) {
                    onward.push_back(neighbour.atom);
                }
            }
            // Two substituents share the outside of the ring; the bond into the ring counts as one.
            const bool shared = atom == start && !onward.empty() && !isFused(atom);
            const double spread = onward.size() > 1 || shared ? 0.55 : 0;
            for (std::size_t nth = 0; nth < onward.size(); ++nth) {
                const double angle =
                    angleOf(position - centre) + (nth == 0 ? spread : -spread) * (shared ? 2 : 1);
                if (!placed_[onward[nth]]) {
                    place(onward[nth], position + direction(angle), angle, 1);
                }
            }
        }
    }

    bool isFused(AtomIndex atom) const {
        return std::ranges::count_if(rings_, [atom](const Ring& ring) {
                   return std::ranges::count(ring.atoms, atom) > 0;
               }) > 1;
    }

    void placeFusedRings(Point formerCentre) {
        for (const Ring& ring : rings_) {
            for (int at = 0; at < ring.size(); ++at) {
                const AtomIndex from = ring.atoms[at];
                const AtomIndex to = ring.atoms[(at + 1) % ring.size()];
                const Point middle = centreOf(group_, {from, to});
                const bool bordersFormerRing = distance(middle, formerCentre) < 1;
                if (placed_[from] && placed_[to] && bordersFormerRing &&
                    !placed_[ring.atoms[(at + 2) % ring.size()]]) {
                    const double apothem = 0.5 / std::tan(std::numbers::pi / ring.size());
                    placeRing(ring, from, middle + unit(middle - formerCentre) * apothem);
                }
            }
        }
    }

    Molecule& group_;
    std::vector<Ring> rings_;
    std::vector<bool> placed_;
};

/// Eases crowded branches and cages apart. A group that is already clear stays as it is.
void relieve(Molecule& group) {
    constexpr int rounds = 200;
    constexpr double tooNear = 0.55;
    constexpr double apart = 0.8;
    // Calls `mend` with each pair that is wrongly spaced, and the distance that it should have.
    const auto forFlaws = [&](double least, auto mend) {
        for (AtomIndex one = 0; one < group.atomCount(); ++one) {
            for (AtomIndex other = 0; other < one; ++other) {
                const double gap = distance(group.atom(one).position, group.atom(other).position);
                if (group.bondBetween(one, other) != noBond ? std::abs(gap - 1) > 0.01
                                                            : gap < least) {
                    mend(one, other,
                         group.bondBetween(one, other) != noBond ? 1 - gap : apart - gap);
                }
            }
        }
    };
    for (int round = 0; round < rounds; ++round) {
        bool flawed = false;
        forFlaws(tooNear, [&](AtomIndex, AtomIndex, double) { flawed = true; });
        if (!flawed) {
            break;
        }
        forFlaws(apart, [&](AtomIndex one, AtomIndex other, double lack) {
            // The nudge parts atoms that lie on one spot.
            const Point away =
                unit(group.atom(one).position - group.atom(other).position + direction(one) * 0.01);
            group.atom(one).position += away * (lack / 2);
            group.atom(other).position -= away * (lack / 2);
        });
    }
    for (AtomIndex atom = group.atomCount() - 1; atom >= 0; --atom) {
        group.atom(atom).position -= group.atom(0).position;
    }
}

} // namespace

void layOutGroup(Molecule& group) {
    GroupLayout layout(group);
    layout.place(0, {}, 0, 1);
    layout.placeLooseParts();
    relieve(group);
    group.hasLayout = true;
    if (!group.stereo.empty()) {
        drawStereo(group, std::exchange(group.stereo, {}));
    }
}

} // namespace locant
