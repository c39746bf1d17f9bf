#include "diagram/diagram.h"
#include "diagram/segments.h"
#include "diagram/stereo_marks.h"

#include <algorithm>

namespace locant {
namespace {

/// Calls `visit` for the pairs of boxes that overlap, lower index first. In a heap of atoms there
/// are too many to be of use, so it gives up after a number in step with the boxes.
template <typename Visit>
void forOverlaps(const std::vector<QRectF>& boxes, Visit visit) {
    std::vector<std::pair<double, int>> byLeft;
    for (int box = 0; box < std::ssize(boxes); ++box) {
        if (!boxes[box].isNull()) {
            byLeft.emplace_back(boxes[box].left(), box);
        }
    }
    std::ranges::sort(byLeft);
    std::ptrdiff_t budget = 50 * std::ssize(boxes);
    for (auto one = byLeft.begin(); one != byLeft.end() && budget > 0; ++one) {
        const QRectF& box = boxes[one->second];
        for (auto other = one + 1; other != byLeft.end() && other->first < box.right(); ++other) {
            const QRectF& otherBox = boxes[other->second];
            if (otherBox.top() < box.bottom() && box.top() < otherBox.bottom()) {
                visit(std::min(one->second, other->second), std::max(one->second, other->second));
                --budget;
            }
        }
    }
}

/// What lies in front of one bond.
struct Cover {
    std::vector<BondIndex> bonds;
    std::vector<AtomIndex> labels;
};

/// Settles crossings one by one, so that each agrees with those before it.
class Depths {
public:
    explicit Depths(const Skeleton& skeleton)
        : skeleton_(skeleton), nearness_(skeleton.molecule.atomCount()) {}

    /// The two bonds, the nearer first.
    std::pair<BondIndex, BondIndex> ordered(BondIndex one, BondIndex other) {
        if (claim(one) < claim(other)) {
            std::swap(one, other);
        }
        for (const auto& [index, step] : {std::pair{one, 1}, std::pair{other, -1}}) {
            nearness_[skeleton_.molecule.bond(index).begin] += step;
            nearness_[skeleton_.molecule.bond(index).end] += step;
        }
        return {one, other};
    }

private:
    /// Only plain lines can be broken. Cages are seen from above, so lower is nearer.
    std::tuple<bool, bool, int, int, double> claim(BondIndex index) const {
        const Bond& bond = skeleton_.molecule.bond(index);
        return {bond.wedge != Wedge::None, bond.style == BondStyle::Bold, bond.layer,
                nearness_[bond.begin] + nearness_[bond.end],
                std::max(skeleton_.position(bond.begin).y, skeleton_.position(bond.end).y)};
    }

    const Skeleton& skeleton_;
    std::vector<int> nearness_;
};

std::vector<Cover> coversOf(const Skeleton& skeleton, const std::vector<Label>& labels) {
    const Molecule& molecule = skeleton.molecule;
    const int bonds = molecule.bondCount();
    std::vector<QRectF> boxes;
    for (const Bond& bond : molecule.bonds()) {
        const QRectF box(toQt(skeleton.position(bond.begin)), toQt(skeleton.position(bond.end)));
        boxes.push_back(box.normalized().adjusted(-0.1, -0.1, 0.1, 0.1));
    }
    for (const Label& label : labels) {
        boxes.push_back(label.box);
    }
    std::vector<Cover> covers(bonds);
    Depths depths(skeleton);
    forOverlaps(boxes, [&](int first, int second) {
        if (first >= bonds) {
            return;
        }
        const Bond& bond = molecule.bond(first);
        if (second >= bonds) {
            if (const AtomIndex atom = second - bonds; atom != bond.begin && atom != bond.end) {
                covers[first].labels.push_back(atom);
            }
        } else if (const Bond& other = molecule.bond(second);
                   segmentsCross(skeleton.position(bond.begin), skeleton.position(bond.end),
                                 skeleton.position(other.begin), skeleton.position(other.end))) {
            const auto [nearer, farther] = depths.ordered(first, second);
            covers[farther].bonds.push_back(nearer);
        }
    });
    return covers;
}

std::optional<Stretch> behindBond(Point start, Point along, const Skeleton& skeleton,
                                  const Bond& front, const Style& style) {
    const Point frontAlong = skeleton.towards(front.begin, front.end);
    const double sine = cross(along, frontAlong);
    if (std::abs(sine) < 0.1) {
        return std::nullopt;
    }
    const double clear =
        style.inBondLengths(style.labelMargin) + (front.valence() > 1 ? style.lineSpacing : 0) +
        (front.wedge != Wedge::None || front.style == BondStyle::Bold ? wedgeHalfWidth(style) / 2
                                                                      : 0);
    const double middle = cross(skeleton.position(front.begin) - start, frontAlong) / sine;
    const double half = clear / std::max(std::abs(sine), 0.6);
    return Stretch{middle - half, middle + half};
}

/// A stub stays at each end, to show where the bond goes.
void addVisibleParts(std::vector<Segment>& parts, Segment rest, std::vector<Stretch> gaps) {
    const Point start = rest.ends[0];
    const Point along = unit(rest.ends[1] - start);
    const double whole = distance(start, rest.ends[1]);
    const double stub = std::min(0.1, whole / 4);
    std::ranges::sort(gaps, {}, &Stretch::from);
    double reached = 0;
    for (const Stretch& gap : gaps) {
        const double from = std::max(gap.from, stub);
        const double to = std::min(gap.to, whole - stub);
        if (from >= to || to <= reached) {
            continue;
        }
        if (from > reached) {
            parts.push_back({{rest.ends[0], start + along * from},
                             {rest.joints[0], Segment::looseEnd},
                             rest.bond,
                             rest.stroke});
        }
        reached = to;
        rest.ends[0] = start + along * to;
        rest.joints[0] = Segment::looseEnd;
    }
    parts.push_back(rest);
}

} // namespace

std::vector<Segment> withGaps(const std::vector<Segment>& segments, const Skeleton& skeleton,
                              const std::vector<Label>& labels, const Style& style) {
    const std::vector<Cover> covers = coversOf(skeleton, labels);
    const double margin = style.inBondLengths(style.labelMargin) / 2;
    std::vector<Segment> parts;
    parts.reserve(segments.size());
    for (const Segment& segment : segments) {
        const Point start = segment.ends[0];
        const Point along = unit(segment.ends[1] - start);
        std::vector<Stretch> gaps;
        for (const BondIndex front : covers[segment.bond].bonds) {
            if (const auto gap =
                    behindBond(start, along, skeleton, skeleton.molecule.bond(front), style)) {
                gaps.push_back(*gap);
            }
        }
        for (const AtomIndex atom : covers[segment.bond].labels) {
            for (const Lettering& lettering : labels[atom].letters) {
                if (const auto gap = lettering.covered(start, along, margin)) {
                    gaps.push_back(*gap);
                }
            }
        }
        addVisibleParts(parts, segment, std::move(gaps));
    }
    return parts;
}

} // namespace locant
