#include "molecule/groups.h"

#include "molecule/placement.h"
#include "molecule/rings.h"

#include <algorithm>
#include <numbers>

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
            const double angle = heading + bend * turns[nth] * std::numbers::pi / 180;
            place(onward[onward.size() - 1 - nth], position + direction(angle), angle,
                  nth == 0 ? -bend : bend);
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
            for (const Neighbour& neighbour : group_.neighbours(atom)) {
                if (!placed_[neighbour.atom]) {
                    const Point outward = unit(position - centre);
                    place(neighbour.atom, position + outward, angleOf(outward), 1);
                }
            }
        }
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

} // namespace

void layOutGroup(Molecule& group) {
    GroupLayout(group).place(0, {}, 0, 1);
    group.hasLayout = true;
}

} // namespace locant
