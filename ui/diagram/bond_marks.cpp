#include "diagram/bond_marks.h"

#include "diagram/page_style.h"
#include "diagram/ring_marks.h"
#include "diagram/segments.h"
#include "diagram/stereo_marks.h"
#include "molecule/brackets.h"

#include <algorithm>
#include <utility>

namespace locant {
namespace {

/// A bond as seen from one of its atoms. Offsets are positive clockwise of `along`.
struct BondEnd {
    AtomIndex atom;
    Point position;
    Point along;

    Point at(double forward, double offset = 0) const {
        return position + along * forward + perpendicular(along) * offset;
    }
};

class BondMarker {
public:
    BondMarker(Marks& marks, const Skeleton& skeleton, const std::vector<Label>& labels,
               const Style& style)
        : marks_(marks), skeleton_(skeleton), molecule_(skeleton.molecule), labels_(labels),
          style_(style), spacing_(style.lineSpacing), nextJoint_(molecule_.atomCount()) {}

    const std::vector<Segment>& segments() const { return segments_; }

    void mark(BondIndex index, const RingRole& role) {
        const Bond& bond = molecule_.bond(index);
        bond_ = index;
        const Point along = skeleton_.towards(bond.begin, bond.end);
        first_ = {bond.begin, skeleton_.position(bond.begin), along};
        last_ = {bond.end, skeleton_.position(bond.end), -along};
        length_ = distance(first_.position, last_.position);
        if (!(length_ > 1e-6)) {
            return;
        }
        const std::size_t firstSegment = segments_.size();
        // What a coloured bond has beside its straight lines is gathered apart.
        Marks plain =
            bond.colour ? std::exchange(marks_, {.lineWidth = marks_.lineWidth}) : Marks{};
        if (bond.style == BondStyle::Hashed && bond.wedge == Wedge::None && bond.valence() < 2) {
            const auto [from, to] = clearEnds({0}, spacing_ / 2, spacing_ / 2);
            addHashes(marks_, from, to, style_);
        } else if (bond.order == BondOrder::Coordinate &&
                   (bond.style == BondStyle::Dashed || bond.isHydrogenBond())) {
            markAxis();
        } else if (bond.order == BondOrder::Coordinate) {
            const auto [from, tip] = clearEnds({0}, 0, isBare(last_) ? spacing_ / 2 : 0);
            addSegment({from, addArrowhead(marks_, from, tip, style_)},
                       {jointAt(first_), Segment::looseEnd});
        } else if (bond.order == BondOrder::Triple) {
            markTriple();
        } else if (bond.order == BondOrder::Double && !role.circled) {
            markDouble(sideOf(bond, role), bond.wedge);
        } else {
            markSingle(bond.wedge);
        }
        for (const BondEnd& end : {first_, last_}) {
            if (isOpenEnd(molecule_, end.atom) && !crossesBracket(bond)) {
                addWave(marks_, end.at(0, -0.42), end.at(0, 0.42), style_);
            }
        }
        applyStyle(bond, firstSegment);
        if (bond.colour) {
            std::swap(plain, marks_);
            addMarks(marks_, std::move(plain), toQt(bond.colour));
        }
    }

private:
    /// There the bracket says that the chain goes on.
    bool crossesBracket(const Bond& bond) const {
        return std::ranges::any_of(molecule_.groups, [&](const AtomGroup& group) {
            return group.hasBrackets() &&
                   std::ranges::count(group.atoms, bond.begin) !=
                       std::ranges::count(group.atoms, bond.end) &&
                   crossingBonds(molecule_, group).size() > 1;
        });
    }

    int sideOf(const Bond& bond, const RingRole& role) const {
        if (bond.side != DoubleBondSide::Automatic) {
            return bond.side == DoubleBondSide::Centre  ? 0
                   : bond.side == DoubleBondSide::Right ? 1
                                                        : -1;
        }
        return role.innerSide != 0 ? role.innerSide : chainSide();
    }

    /// Of a multiple bond, the first line is the one to be bold and the last the one to be dashed.
    void applyStyle(const Bond& bond, std::size_t firstSegment) {
        if (firstSegment == segments_.size()) {
            return;
        }
        if (bond.style == BondStyle::Bold) {
            segments_[firstSegment].stroke = Segment::Stroke::Bold;
        } else if (bond.isHydrogenBond()) {
            segments_.back().stroke = Segment::Stroke::Dotted;
        } else if (bond.style == BondStyle::Dashed || bond.query.bondClass == BondClass::Any) {
            segments_.back().stroke = Segment::Stroke::Dashed;
        }
    }

    bool isBare(const BondEnd& end) const { return !labels_[end.atom].standsOnAtom(); }
    int jointAt(const BondEnd& end) const { return isBare(end) ? end.atom : Segment::looseEnd; }

    void addSegment(const std::array<Point, 2>& ends,
                    const std::array<int, 2>& joints = {Segment::looseEnd, Segment::looseEnd}) {
        segments_.push_back({ends, joints, bond_});
    }

    /// How far from its atom a line at this offset comes clear of the label.
    double clearance(const BondEnd& end, double offset) const {
        double clear = 0;
        if (!isBare(end)) {
            const double margin = style_.inBondLengths(style_.labelMargin);
            // A long label that runs along the bond hides it letter after letter.
            for (double before = -1; clear > before && (before < 0 || clear >= length_ / 2);) {
                before = clear;
                for (const Lettering& lettering : labels_[end.atom].letters) {
                    const auto hidden = lettering.covered(end.at(0, offset), end.along, margin);
                    if (hidden && hidden->from < std::max(length_ / 2, clear + margin)) {
                        clear = std::max(clear, hidden->to);
                    }
                }
            }
        }
        return clear;
    }

    /// The ends of the bond's axis, drawn in until lines at all these offsets are clear of both
    /// labels, and by at least the insets. Something is always left.
    std::array<Point, 2> clearEnds(std::initializer_list<double> offsets, double firstInset = 0,
                                   double lastInset = 0) const {
        for (const double offset : offsets) {
            firstInset = std::max(firstInset, clearance(first_, offset));
            lastInset = std::max(lastInset, clearance(last_, -offset));
        }
        const double insets = firstInset + lastInset;
        const double shrink = insets > 0.88 * length_ ? 0.88 * length_ / insets : 1;
        return {first_.at(firstInset * shrink), last_.at(lastInset * shrink)};
    }

    std::array<Point, 2> shifted(const std::array<Point, 2>& ends, double offset) const {
        const Point shift = perpendicular(first_.along) * offset;
        return {ends[0] + shift, ends[1] + shift};
    }

    /// The direction of the atom's next bond on one side, unless that runs nearly straight on.
    std::optional<Point> flank(const BondEnd& end, double side) const {
        std::optional<Point> nearest;
        for (const Neighbour neighbour : molecule_.neighbours(end.atom)) {
            const Point way = skeleton_.towards(end.atom, neighbour.atom);
            if (cross(end.along, way) * std::copysign(1.0, side) > 0.25 &&
                (!nearest || dot(way, end.along) > dot(*nearest, end.along))) {
                nearest = way;
            }
        }
        return nearest;
    }

    void markAxis() { addSegment(clearEnds({0}), {jointAt(first_), jointAt(last_)}); }

    void markSingle(Wedge wedge) {
        const double half = wedgeHalfWidth(style_);
        if (wedge == Wedge::None) {
            markAxis();
        } else if (wedge == Wedge::Solid) {
            const auto [tip, end] = clearEnds({0});
            addSolidWedge(marks_, tip, end, {wedgeCorner(end, half), wedgeCorner(end, -half)});
        } else if (wedge == Wedge::Hashed) {
            const bool meetsBonds = molecule_.degree(last_.atom) > 1;
            const auto [tip, end] = clearEnds({0}, half, meetsBonds ? half : 0);
            addHashedWedge(marks_, tip, end, style_);
        } else {
            const auto [from, to] = clearEnds({0});
            addWave(marks_, from, to, style_);
        }
    }

    /// At a bare atom, the wide end is cut along the bonds that it meets.
    Point wedgeCorner(Point end, double offset) const {
        const Point square = end + perpendicular(last_.along) * offset;
        std::optional<Point> way = flank(last_, offset);
        if (!way) {
            way = flank(last_, -offset);
        }
        if (!isBare(last_) || !way) {
            return square;
        }
        const Point edge = unit(square - first_.position);
        const Point normal = perpendicular(*way);
        const Point farSide =
            end + normal * std::copysign(marks_.lineWidth / 2, -dot(normal, last_.along));
        const double slide = cross(farSide - square, *way) / cross(edge, *way);
        return std::abs(slide) < 2 * std::abs(offset) ? square + edge * slide : square;
    }

    /// The side of a chain's second line: that of most substituents, or 0 to centre the pair.
    int chainSide() const {
        const int firstDegree = molecule_.degree(first_.atom);
        const int lastDegree = molecule_.degree(last_.atom);
        if ((firstDegree == 1 && !isBare(first_)) || (lastDegree == 1 && !isBare(last_)) ||
            (!isBare(first_) && !isBare(last_))) {
            return 0;
        }
        const int clockwise = flank(first_, 1).has_value() + flank(last_, -1).has_value();
        const int anticlockwise = flank(first_, -1).has_value() + flank(last_, 1).has_value();
        if (clockwise != anticlockwise) {
            return clockwise > anticlockwise ? 1 : -1;
        }
        if (firstDegree != 2 || lastDegree != 2 || clockwise == 0) {
            return 0;
        }
        return first_.along.x > 0 ? 1 : -1;
    }

    /// An inner line stops where it would meet the inner line of the next bond.
    double innerInset(const BondEnd& end, double side) const {
        const std::optional<Point> way = flank(end, side);
        if (!way) {
            const bool bends = flank(end, -side).has_value();
            return bends ? spacing_ * 0.58 : 0;
        }
        const double cotangent = (1 + dot(*way, end.along)) / std::abs(cross(*way, end.along));
        return std::min(spacing_ * cotangent, length_ / 3);
    }

    void markDouble(int side, Wedge wedge) {
        const double half = spacing_ / 2;
        if (wedge == Wedge::Wavy) {
            // Crossed lines say that the geometry is unknown.
            const auto axis = clearEnds({-half, half});
            addSegment({shifted(axis, half)[0], shifted(axis, -half)[1]});
            addSegment({shifted(axis, -half)[0], shifted(axis, half)[1]});
        } else if (side == 0) {
            markCentredLine(half);
            markCentredLine(-half);
        } else {
            markAxis();
            const double offset = side * spacing_;
            addSegment(
                shifted(clearEnds({0, offset}, innerInset(first_, side), innerInset(last_, -side)),
                        offset));
        }
    }

    void markCentredLine(double offset) {
        Segment line{shifted(clearEnds({-offset, offset}), offset)};
        for (const int at : {0, 1}) {
            const BondEnd& end = at == 0 ? first_ : last_;
            const double side = at == 0 ? offset : -offset;
            const std::optional<Point> own = flank(end, side);
            const std::optional<Point> way = own ? own : flank(end, -side);
            if (!isBare(end) || !way) {
                continue;
            }
            line.ends[at] = end.position + *way * (side / cross(end.along, *way));
            if (!own) {
                // As in an aldehyde: the single bond runs on to meet the farther line.
                line.joints[at] = nextJoint_++;
                addSegment({end.position, line.ends[at]}, {end.atom, line.joints[at]});
            }
        }
        addSegment(line.ends, line.joints);
    }

    void markTriple() {
        const auto axis = clearEnds({-spacing_, 0, spacing_});
        addSegment(axis, {jointAt(first_), jointAt(last_)});
        addSegment(shifted(axis, spacing_));
        addSegment(shifted(axis, -spacing_));
    }

    Marks& marks_;
    const Skeleton& skeleton_;
    const Molecule& molecule_;
    const std::vector<Label>& labels_;
    const Style& style_;
    double spacing_;
    int nextJoint_;
    std::vector<Segment> segments_;

    // The bond in hand.
    BondIndex bond_ = noBond;
    BondEnd first_{};
    BondEnd last_{};
    double length_ = 0;
};

} // namespace

void markBonds(Marks& marks, const Skeleton& skeleton, const std::vector<Label>& labels,
               const Style& style, const ViewOptions& view) {
    const std::vector<RingRole> roles = markRings(marks, skeleton, style, view);
    BondMarker marker(marks, skeleton, labels, style);
    for (BondIndex bond = 0; bond < skeleton.molecule.bondCount(); ++bond) {
        marker.mark(bond, roles[bond]);
    }
    markSegments(marks, withGaps(marker.segments(), skeleton, labels, style), skeleton.molecule,
                 style);
}

} // namespace locant
