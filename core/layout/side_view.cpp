#include "layout/side_view.h"

#include "layout/geometry.h"
#include "layout/layout.h"
#include "layout/walk.h"
#include "molecule/drawn_stereo.h"
#include "molecule/handedness.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// Short enough for a label inside the ring to clear the far side.
constexpr double haworthBondLength = 0.85;

/// Clockwise from the right tip, along the front first.
Positions cornersOf(Projection::Kind kind, int size) {
    if (kind == Projection::Kind::Chair) {
        const Point steep = direction(degrees(60));
        const Point falling = direction(degrees(15));
        const Point rising = direction(degrees(-15));
        const Point tip = (steep + falling + rising) / 2;
        return {tip, tip - falling, steep - tip, -tip, falling - tip, tip - steep};
    }
    if (kind == Projection::Kind::Boat) {
        return {{1.0, -0.95}, {0.25, 0.45}, {-0.9, 0.45}, {-1.2, -0.8}, {-0.25, 0}, {0.9, 0}};
    }
    if (size == 5) {
        return {{1.55, -0.2}, {0.85, 0.8}, {-0.85, 0.8}, {-1.55, -0.2}, {0, -0.9}};
    }
    return {{1.6, 0}, {0.8, 0.85}, {-0.8, 0.85}, {-1.6, 0}, {-0.8, -0.85}, {0.8, -0.85}};
}

bool isSaturatedAndAlone(const Molecule& molecule, const Ring& ring) {
    const std::vector<bool> inRing = ringBonds(molecule);
    return std::ranges::all_of(
               ring.bonds, [&](BondIndex bond) { return molecule.bond(bond).valence() == 1; }) &&
           std::ranges::all_of(ring.atoms, [&](AtomIndex atom) {
               return molecule.degree(atom) <= 4 &&
                      std::ranges::count_if(molecule.neighbours(atom),
                                            [&](Neighbour next) { return inRing[next.bond]; }) == 2;
           });
}

/// From the anomeric carbon to the ring's heteroatom, or else from the first atom.
std::vector<AtomIndex> inSugarOrder(const Molecule& molecule, std::vector<AtomIndex> ring) {
    const auto isHetero = [&](AtomIndex atom) { return molecule.atom(atom).element != Element::C; };
    const auto hetero = std::ranges::find_if(ring, isHetero);
    if (hetero == ring.end()) {
        std::ranges::rotate(ring, std::ranges::min_element(ring));
        return ring;
    }
    std::ranges::rotate(ring, hetero + 1);
    const auto heteroNeighbours = [&](AtomIndex atom) {
        return std::ranges::count_if(molecule.neighbours(atom), isHetero, &Neighbour::atom);
    };
    if (heteroNeighbours(ring.front()) < heteroNeighbours(ring[ring.size() - 2])) {
        std::reverse(ring.begin(), ring.end() - 1);
    }
    return ring;
}

class SideView {
public:
    SideView(Molecule flat, const std::vector<AtomIndex>& ring, Projection::Kind kind)
        : stereo_(stereoOf(flat)), flat_(positionsOf(flat)), drawing_(std::move(flat)),
          ring_{kind,
                ring,
                {0, kind == Projection::Kind::Chair ? 1.0 : -1.0},
                kind == Projection::Kind::Chair ? -1 : 1} {}

    Molecule drawn() && {
        const Positions corners = cornersOf(ring_.kind, size());
        for (int nth = 0; nth < size(); ++nth) {
            drawing_.atom(ring_.atoms[nth]).position = corners[nth];
        }
        for (int nth = 0; nth < size(); ++nth) {
            setSubstituents(nth);
        }
        // The ring shows its own centres, and the wedges the rest.
        Stereo rest = stereo_;
        std::erase_if(rest.centres, [&](const TetrahedralCentre& centre) {
            return std::ranges::count(ring_.atoms, centre.centre) > 0;
        });
        drawStereo(drawing_, rest);
        for (const Bond& open : undefined_) {
            drawing_.bond(drawing_.bondBetween(open.begin, open.end)) = open;
        }
        if (ring_.kind == Projection::Kind::Haworth) {
            markAsFront(drawing_, ring_, edgeOf(drawing_, ring_, true));
        }
        return std::move(drawing_);
    }

private:
    int size() const { return static_cast<int>(ring_.atoms.size()); }

    void setSubstituents(int nth) {
        const AtomIndex atom = ring_.atoms[nth];
        const AtomIndex before = ring_.atoms[(nth + size() - 1) % size()];
        const AtomIndex after = ring_.atoms[(nth + 1) % size()];
        std::vector<AtomIndex> outside;
        for (const Neighbour next : drawing_.neighbours(atom)) {
            if (next.atom != before && next.atom != after) {
                outside.push_back(next.atom);
            }
        }
        std::array<Point, 2> ways = bondDirections(drawing_, ring_, nth);
        const auto stated = std::ranges::find(stereo_.centres, atom, &TetrahedralCentre::centre);
        if (stated != stereo_.centres.end()) {
            const AtomIndex second = outside.size() > 1 ? outside[1] : noAtom;
            const bool firstIsUp = *runsClockwise(*stated, {outside[0], before, second, after});
            if (firstIsUp != (ways[0].y < ways[1].y)) {
                std::swap(ways[0], ways[1]);
            }
        } else if (!outside.empty() && outside.size() + hydrogenCount(drawing_, atom) == 2) {
            undefined_.push_back({atom, outside[0], BondOrder::Single, Wedge::Wavy});
        }
        for (std::size_t which = 0; which < outside.size(); ++which) {
            setBranch(atom, outside[which], ways.at(which));
        }
    }

    /// The branch keeps its flat shape, and bends away from the ring.
    void setBranch(AtomIndex root, AtomIndex first, Point way) {
        const bool isHaworth = ring_.kind == Projection::Kind::Haworth;
        const Point start = drawing_.atom(root).position;
        const Point goal = start + way * (isHaworth ? haworthBondLength : 1);
        const std::vector<AtomIndex> branch = walkFrom(drawing_, first, root).order;
        const double own = angleOf(flat_[first] - flat_[root]);
        const auto motionOf = [&](bool mirrored) {
            return Motion{mirrored, direction(angleOf(way) + (mirrored ? own : -own))}.taking(
                flat_[first], goal);
        };
        const auto reachOf = [&](const Motion& motion) {
            double reach = 0;
            for (const AtomIndex atom : branch) {
                reach += length(motion(flat_[atom]));
            }
            return reach;
        };
        const Motion motion = motionOf(reachOf(motionOf(true)) > reachOf(motionOf(false)));
        for (const AtomIndex atom : branch) {
            drawing_.atom(atom).position = motion(flat_[atom]);
        }
        // Beside an upright bond, a label inside the ring runs inwards and any other outwards.
        if (branch.size() == 1 && std::abs(way.x) < 0.01) {
            const bool inside = isHaworth && way.y * start.y < -0.5;
            drawing_.atom(first).marks.edit().alignment =
                (start.x > 0) == inside ? LabelAlignment::Right : LabelAlignment::Left;
        }
    }

    Stereo stereo_;
    Positions flat_;
    Molecule drawing_;
    Projection ring_;
    std::vector<Bond> undefined_;
};

} // namespace

Result<Molecule> layOutFromTheSide(const Molecule& molecule, Projection::Kind kind) {
    Result<Molecule> flat = layOut(molecule);
    if (!flat) {
        return flat;
    }
    for (const Ring& ring : smallestRings(*flat)) {
        const bool fits =
            ring.size() == 6 || (ring.size() == 5 && kind == Projection::Kind::Haworth);
        if (fits && isSaturatedAndAlone(*flat, ring)) {
            return SideView(*flat, inSugarOrder(*flat, ring.atoms), kind).drawn();
        }
    }
    return Problem{"there is no saturated ring of the right size that is fused to no other"};
}

std::vector<AtomIndex> projectedAtoms(const Molecule& drawing) {
    std::vector<AtomIndex> atoms;
    for (const Projection& ring : projectionsIn(drawing)) {
        for (const AtomIndex atom : ring.atoms) {
            for (const Neighbour next : drawing.neighbours(atom)) {
                atoms.push_back(next.atom);
            }
        }
    }
    return atoms;
}

void drawOnlyStereo(Molecule& drawing, const Stereo& stereo) {
    drawStereo(drawing, stereo);
    Stereo seeming;
    addProjectedCentres(drawing, seeming);
    for (const TetrahedralCentre& centre : seeming.centres) {
        if (std::ranges::count(stereo.centres, centre.centre, &TetrahedralCentre::centre) > 0) {
            continue;
        }
        for (const AtomIndex outside : {centre.neighbours[0], centre.neighbours[2]}) {
            const BondIndex index =
                outside == noAtom ? noBond : drawing.bondBetween(centre.centre, outside);
            if (index != noBond && drawing.bond(index).wedge == Wedge::None) {
                Bond& bond = drawing.bond(index);
                bond.begin = centre.centre;
                bond.end = outside;
                bond.wedge = Wedge::Wavy;
                break;
            }
        }
    }
}

} // namespace locant::layout
