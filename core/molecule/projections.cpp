// Recognising a projection by its shape.

#include "molecule/projections.h"

#include "molecule/rings.h"

#include <algorithm>
#include <optional>

namespace locant {
namespace {

/// The cosine of two lines that count as parallel: about 14°.
constexpr double parallelCosine = 0.97;
/// The sine of the slightest turn that counts as one.
constexpr double slightestTurn = 0.15;
/// Height over width. A regular hexagon has 0.87.
constexpr double tallestHaworthRing = 0.72;
/// The cosine of the farthest that an unmarked ring's axis may lean.
constexpr double uprightCosine = 0.75;
constexpr int largestRingOfACage = 8;

/// A ring of five or six, read from any of its atoms and either way round.
class RingOutline {
public:
    RingOutline(const Molecule& drawing, std::vector<AtomIndex> atoms)
        : drawing_(drawing), atoms_(std::move(atoms)) {}

    std::optional<Projection> projection() {
        for (int nth = 0; nth < size(); ++nth) {
            const Wedge wedge = bond(nth).wedge;
            if (wedge == Wedge::Hashed || wedge == Wedge::Wavy || length(edge(nth)) == 0) {
                return std::nullopt;
            }
        }
        if (areaOf({0, 1, 2, 3, 4, 5}) < 0) {
            std::ranges::reverse(atoms_);
        }
        bool convex = true;
        for (int nth = 0; nth < size(); ++nth) {
            convex = convex && turnAt(nth) > slightestTurn;
        }
        if (convex) {
            return haworth();
        }
        for (int tip = 0; tip < 3 && size() == 6; ++tip) {
            if (auto found = isChair() ? std::optional(chair()) : boat()) {
                return found;
            }
            std::ranges::rotate(atoms_, atoms_.begin() + 1);
        }
        return std::nullopt;
    }

private:
    int size() const { return static_cast<int>(atoms_.size()); }
    AtomIndex atom(int nth) const { return atoms_[(nth + size()) % size()]; }
    Point at(int nth) const { return drawing_.atom(atom(nth)).position; }
    Point edge(int nth) const { return at(nth + 1) - at(nth); }
    const Bond& bond(int nth) const {
        return drawing_.bond(drawing_.bondBetween(atom(nth), atom(nth + 1)));
    }
    double turnAt(int nth) const { return cross(unit(edge(nth - 1)), unit(edge(nth))); }
    bool isOppositeParallel(int nth) const {
        return dot(unit(edge(nth)), unit(edge(nth + 3))) < -parallelCosine;
    }

    /// Twice that within these corners; positive if they run clockwise.
    double areaOf(std::initializer_list<int> corners) const {
        double area = 0;
        int last = *corners.begin();
        for (const int corner : corners) {
            area += cross(at(last) - at(0), at(corner) - at(0));
            last = corner;
        }
        return area + cross(at(last) - at(0), at(*corners.begin()) - at(0));
    }

    /// Bold, or between the wide ends of two wedges, or one of those wedges.
    bool isMarked(int nth) const {
        const auto widensTo = [&](int index, int end) {
            return bond(index).wedge == Wedge::Solid && bond(index).end == atom(end);
        };
        const auto isFlanked = [&](int index) {
            return widensTo(index - 1, index) && widensTo(index + 1, index + 1);
        };
        return bond(nth).style == BondStyle::Bold || isFlanked(nth - 1) || isFlanked(nth) ||
               isFlanked(nth + 1);
    }

    /// The marked bonds laid end to end. On a clockwise ring the front runs from right to left.
    std::optional<Point> markedSpan() const {
        Point span;
        for (int nth = 0; nth < size(); ++nth) {
            span += isMarked(nth) ? edge(nth) : Point{};
        }
        return length(span) > length(edge(0)) / 4 ? std::optional(unit(span)) : std::nullopt;
    }

    Projection withAxis(Projection::Kind kind, Point axis) const {
        Projection found{kind, atoms_, axis};
        if (const std::optional<Point> span = markedSpan()) {
            found.facing = cross(*span, axis) > 0 ? 1 : -1;
            found.marked = true;
        } else if (std::abs(axis.y) > uprightCosine) {
            found.facing = axis.y < 0 ? 1 : -1;
        }
        return found;
    }

    double extentAlong(Point way) const {
        double least = HUGE_VAL;
        double most = -HUGE_VAL;
        for (int nth = 0; nth < size(); ++nth) {
            least = std::min(least, dot(at(nth), way));
            most = std::max(most, dot(at(nth), way));
        }
        return most - least;
    }

    /// It takes two of three signs: a flattened ring, a marked front, and upright substituents.
    std::optional<Projection> haworth() const {
        const std::optional<Point> span = markedSpan();
        const Point across = span.value_or(Point{-1, 0});
        const Point up = perpendicular(across);
        bool hasLevelEdge = false;
        int upright = 0;
        int slanted = 0;
        for (int nth = 0; nth < size(); ++nth) {
            hasLevelEdge = hasLevelEdge || std::abs(dot(unit(edge(nth)), across)) > parallelCosine;
            for (const Neighbour next : drawing_.neighbours(atom(nth))) {
                if (next.atom != atom(nth - 1) && next.atom != atom(nth + 1) &&
                    drawing_.bond(next.bond).order == BondOrder::Single) {
                    const Point way = unit(drawing_.atom(next.atom).position - at(nth));
                    ++(std::abs(dot(way, up)) > parallelCosine ? upright : slanted);
                }
            }
        }
        const bool flattened = extentAlong(up) < tallestHaworthRing * extentAlong(across);
        const bool shown = flattened && span ? upright >= slanted
                           : flattened       ? upright >= 2 && upright > slanted
                                             : span && upright >= 2 && slanted == 0;
        return hasLevelEdge && shown ? std::optional(withAxis(Projection::Kind::Haworth, up))
                                     : std::nullopt;
    }

    /// Opposite bonds are parallel, and one atom between the two sharp tips is bent inwards.
    bool isChair() const {
        const auto isSharp = [&](int nth) {
            return turnAt(nth) > slightestTurn && dot(edge(nth - 1), edge(nth)) < 0;
        };
        const auto isDented = [&](int nth) {
            return turnAt(nth) < -slightestTurn && turnAt(nth + 3) < -slightestTurn;
        };
        return isOppositeParallel(0) && isOppositeParallel(1) && isOppositeParallel(2) &&
               isSharp(0) && isSharp(3) && isDented(1) != isDented(2) &&
               distance(at(0), at(3)) > std::max(distance(at(1), at(4)), distance(at(2), at(5)));
    }

    Projection chair() const {
        return withAxis(Projection::Kind::Chair, unit(edge(1) + edge(3) + edge(5)));
    }

    /// Four atoms make a parallelogram, and the tips rise from its ends on the same side.
    std::optional<Projection> boat() const {
        const Point keel = unit(edge(1));
        const Point rise = perpendicular(keel) * (cross(keel, at(0) - at(1)) > 0 ? 1.0 : -1.0);
        const double deck = std::max(dot(at(1), rise), dot(at(4), rise));
        const double margin = slightestTurn * length(edge(1));
        const auto standsOut = [&](int tip, int one, int other, Point outwards) {
            return dot(at(tip), rise) > deck + margin &&
                   dot(at(tip), outwards) >
                       std::max(dot(at(one), outwards), dot(at(other), outwards));
        };
        const double area = areaOf({1, 2, 4, 5});
        if (!isOppositeParallel(1) || !standsOut(0, 1, 5, -keel) || !standsOut(3, 2, 4, keel) ||
            std::abs(area) < 2 * margin * length(edge(1))) {
            return std::nullopt;
        }
        RingOutline clockwise = *this;
        if (area < 0) {
            std::reverse(clockwise.atoms_.begin() + 1, clockwise.atoms_.end());
        }
        return clockwise.withAxis(Projection::Kind::Boat, rise);
    }

    const Molecule& drawing_;
    std::vector<AtomIndex> atoms_;
};

/// Every projection has a right or a sharp angle, or else a bold bond; few other drawings do.
bool mayHoldProjection(const Molecule& drawing) {
    constexpr double rightAngleCosine = -0.26;
    for (AtomIndex atom = 0; atom < drawing.atomCount(); ++atom) {
        const Point here = drawing.atom(atom).position;
        for (const Neighbour one : drawing.neighbours(atom)) {
            if (drawing.bond(one.bond).style == BondStyle::Bold) {
                return true;
            }
            for (const Neighbour other : drawing.neighbours(atom)) {
                if (one.atom < other.atom &&
                    dot(unit(drawing.atom(one.atom).position - here),
                        unit(drawing.atom(other.atom).position - here)) > rightAngleCosine) {
                    return true;
                }
            }
        }
    }
    return false;
}

bool isBridged(const Ring& ring, const std::vector<Ring>& rings) {
    return std::ranges::any_of(rings, [&](const Ring& other) {
        return &other != &ring && other.size() <= largestRingOfACage &&
               std::ranges::count_if(other.bonds, [&](BondIndex bond) {
                   return std::ranges::count(ring.bonds, bond) > 0;
               }) > 1;
    });
}

} // namespace

std::vector<Projection> projectionsIn(const Molecule& drawing) {
    std::vector<Projection> found;
    if (!drawing.hasLayout || !mayHoldProjection(drawing)) {
        return found;
    }
    const std::vector<Ring> rings = smallestRings(drawing);
    for (const Ring& ring : rings) {
        if (ring.size() == 5 || ring.size() == 6) {
            if (auto projection = RingOutline(drawing, ring.atoms).projection();
                projection && !isBridged(ring, rings)) {
                found.push_back(*std::move(projection));
            }
        }
    }
    return found;
}

std::array<Point, 2> bondDirections(const Molecule& drawing, const Projection& ring, int nth) {
    if (ring.kind == Projection::Kind::Haworth) {
        return {-ring.axis, ring.axis};
    }
    const auto at = [&](int step) { return drawing.atom(ring.atoms[(nth + step) % 6]).position; };
    if (ring.kind == Projection::Kind::Boat) {
        const Point keel =
            unit(drawing.atom(ring.atoms[3]).position - drawing.atom(ring.atoms[0]).position);
        const Point outwards = nth == 0 || nth == 1 || nth == 5 ? -keel : keel;
        const bool isTip = nth % 3 == 0;
        return {unit(outwards + ring.axis * (isTip ? 0 : 0.2)),
                isTip ? unit(ring.axis - outwards * 0.5) : -ring.axis};
    }
    // An equatorial bond is parallel to the ring's next bonds but one. Axial bonds are drawn
    // upright, though the usual chair leans a little.
    const Point axis =
        std::abs(ring.axis.y) > 0.9 ? Point{0, ring.axis.y > 0 ? 1.0 : -1.0} : ring.axis;
    return {unit(at(1) - at(2) + at(5) - at(4)), nth % 2 == 0 ? axis : -axis};
}

std::vector<BondIndex> edgeOf(const Molecule& drawing, const Projection& ring, bool front) {
    const int size = static_cast<int>(ring.atoms.size());
    const auto at = [&](int nth) { return drawing.atom(ring.atoms[nth % size]).position; };
    std::vector<BondIndex> edge;
    for (int nth = 0; nth < size; ++nth) {
        // From tip to tip, the middle bond speaks for all three.
        const int speaker = ring.kind == Projection::Kind::Haworth ? nth : nth / 3 * 3 + 1;
        if ((cross(at(speaker + 1) - at(speaker), ring.axis) * ring.facing > 0) == front) {
            edge.push_back(drawing.bondBetween(ring.atoms[nth], ring.atoms[(nth + 1) % size]));
        }
    }
    return edge;
}

void markAsFront(Molecule& drawing, const Projection& ring, const std::vector<BondIndex>& edge) {
    for (std::size_t nth = 0; nth < ring.atoms.size(); ++nth) {
        const BondIndex index =
            drawing.bondBetween(ring.atoms[nth], ring.atoms[(nth + 1) % ring.atoms.size()]);
        Bond& bond = drawing.bond(index);
        if (ring.marked) {
            bond.wedge = Wedge::None;
        }
        if (std::ranges::count(edge, index) > 0) {
            bond.style = BondStyle::Bold;
        } else if (bond.style == BondStyle::Bold) {
            bond.style = BondStyle::Plain;
        }
    }
}

} // namespace locant
