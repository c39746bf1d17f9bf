// Stereo bonds: solid or outlined wedges, hashes and wavy lines.

#include "ink/geometry/cost.h"
#include "ink/interruption.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

#include <numeric>
#include <set>

namespace locant::ink {
namespace {

Symbol stereoBond(std::vector<int> group, const std::vector<Mark>& marks, Line line, double cost) {
    std::ranges::sort(group);
    Symbol symbol{Symbol::Kind::Wedge, std::move(group), {}, cost};
    for (const int mark : symbol.marks) {
        symbol.box.include(marks[mark].box);
    }
    symbol.line = line;
    return symbol;
}

/// The least and greatest offsets across `axis` of the hull, in the stretch between two shares of
/// it.
std::pair<double, double> breadthOf(const Path& outline, const Line& axis, double from, double to) {
    std::pair range{Box::far, -Box::far};
    for (const Point point : outline) {
        const double share = dot(point - axis.from, axis.direction()) / axis.length();
        if (share >= from && share <= to) {
            const double offset = cross(axis.direction(), point - axis.from);
            range = {std::min(range.first, offset), std::max(range.second, offset)};
        }
    }
    return range;
}

/// With whatever else lies within its outline, if ink closes its base.
std::optional<Symbol> wedgeOf(std::vector<int> group, const std::vector<Mark>& marks) {
    Path points;
    for (const int mark : group) {
        points.insert(points.end(), marks[mark].path.begin(), marks[mark].path.end());
    }
    const Path hull = convexHull(points);
    const std::optional<Line> axis = wedgeFilling(hull);
    if (!axis) {
        return std::nullopt;
    }
    const Box reach = boxOf(hull).grown(tuning::wedge::inkReach);
    for (int index = 0; index < std::ssize(marks); ++index) {
        const auto isWithin = [&](Point point) {
            return hullContains(hull, point, tuning::wedge::outlineSlack);
        };
        if (!marks[index].illegible && reach.meets(marks[index].box) &&
            !shareMarks(group, {index}) && std::ranges::all_of(marks[index].path, isWithin)) {
            group.push_back(index);
        }
    }
    const auto [left, right] =
        breadthOf(hull, *axis, tuning::wedge::baseFrom, tuning::wedge::baseTo);
    const auto isInked = [&](Point point, double within) {
        return std::ranges::any_of(
            group, [&](int mark) { return distanceToPath(point, marks[mark].path) < within; });
    };
    // The two lines of a sloppy double bond leave the base open, and often part of a side.
    if (!isInked(axis->to - axis->direction() * tuning::wedge::baseInset,
                 tuning::wedge::baseGapShare * (right - left)) ||
        !std::ranges::all_of(resampled(hull, tuning::wedge::probes),
                             [&](Point p) { return isInked(p, tuning::wedge::outlineSlack); })) {
        return std::nullopt;
    }
    return stereoBond(group, marks, *axis,
                      tuning::wedge::wedgeCost +
                          costOutside(right - left, tuning::wedge::baseWidth));
}

Point centreOfDash(const Mark& dash) {
    return (dash.path.front() + dash.path.back()) / 2;
}

double dashLength(const Mark& dash) {
    return distance(dash.path.front(), dash.path.back());
}

/// From the narrow end, if the row of dashes is a hashed wedge or a dashed line.
std::optional<Symbol> hashOf(std::vector<int> row, const std::vector<Mark>& marks) {
    if (dashLength(marks[row.front()]) > dashLength(marks[row.back()])) {
        std::ranges::reverse(row);
    }
    Line axis{centreOfDash(marks[row.front()]), centreOfDash(marks[row.back()]), -1, Wedge::Hashed};
    std::array<double, 2> slantCosts{0, tuning::wedge::dashedLineCost};
    double cost = row.size() == 3 ? tuning::wedge::threeHashesCost : tuning::wedge::hashesCost;
    for (const int index : row) {
        const Mark& dash = marks[index];
        cost += costAbove(distanceToSegment(centreOfDash(dash), axis.from, axis.to),
                          tuning::wedge::hashOffset);
        if (dashLength(dash) > tuning::wedge::shortestDirectedDash) {
            const Point heading = unit(dash.path.back() - dash.path.front());
            slantCosts[0] +=
                costAbove(std::abs(dot(heading, axis.direction())), tuning::wedge::hashSlant);
            slantCosts[1] +=
                costAbove(std::abs(cross(heading, axis.direction())), tuning::wedge::dashSlant);
        }
    }
    cost += std::min(slantCosts[0], slantCosts[1]) +
            costOutside(axis.length(), tuning::wedge::hashedLength);
    const Point margin = (axis.to - axis.from) * (0.5 / (row.size() - 1.0));
    axis.from -= margin;
    axis.to += margin;
    return cost < tuning::wedge::worstHashes ? std::optional(stereoBond(row, marks, axis, cost))
                                             : std::nullopt;
}

} // namespace

std::optional<Line> wedgeFilling(const Path& hull) {
    if (hull.size() < 4) {
        return std::nullopt;
    }
    const Path outline = resampled(hull, tuning::wedge::outlineSteps);
    const auto furthestFrom = [&](Point origin) {
        return *std::ranges::max_element(hull, {}, [&](Point p) { return distance(p, origin); });
    };
    const Point oneEnd = furthestFrom(hull.front());
    const Point otherEnd = furthestFrom(oneEnd);
    for (Line axis : {Line{oneEnd, otherEnd}, Line{otherEnd, oneEnd}}) {
        if (axis.length() < tuning::wedge::shortestWedge ||
            axis.length() > tuning::wedge::longestWedge) {
            break;
        }
        const auto [left, right] =
            breadthOf(outline, axis, tuning::wedge::baseFrom, tuning::wedge::baseTo);
        axis.to += perpendicular(axis.direction()) * ((left + right) / 2);
        const auto widthUpTo = [&](double share) {
            const auto [low, high] = breadthOf(outline, axis, -1, share);
            return (high - low) / (right - left);
        };
        if (right - left > tuning::wedge::narrowestBase &&
            right - left < tuning::wedge::widestBaseShare * axis.length() &&
            widthUpTo(tuning::wedge::tipShare) < tuning::wedge::tipWidth &&
            widthUpTo(tuning::wedge::waistShare) < tuning::wedge::waistWidth) {
            axis.wedge = Wedge::Solid;
            return axis;
        }
    }
    return std::nullopt;
}

std::vector<Symbol> findWedges(const std::vector<Mark>& marks) {
    std::vector<int> sides;
    std::vector<Point> centres;
    std::vector<std::vector<int>> seeds;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Mark& mark = marks[index];
        if (!mark.illegible && mark.box.size() > tuning::wedge::shortestSide &&
            mark.box.size() < tuning::wedge::longestWedge) {
            sides.push_back(index);
            centres.push_back(mark.box.centre());
            if (mark.length > tuning::wedge::wholeOutlineInk * mark.box.size()) {
                seeds.push_back({index});
            }
        }
    }
    for (const ClosePair& pair : closePairs(centres, tuning::wedge::sideSpacing)) {
        seeds.push_back({sides[pair.first], sides[pair.second]});
    }
    std::vector<Symbol> wedges;
    std::set<std::vector<int>> seen;
    for (const std::vector<int>& seed : seeds) {
        stopIfUnwanted();
        std::optional<Symbol> wedge = wedgeOf(seed, marks);
        if (wedge && seen.insert(wedge->marks).second) {
            wedges.push_back(*std::move(wedge));
        }
    }
    return wedges;
}

std::vector<Symbol> findWavyBonds(const std::vector<Mark>& marks) {
    std::vector<Symbol> bonds;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Mark& mark = marks[index];
        if (mark.illegible || mark.box.size() < tuning::wedge::shortestSide ||
            mark.box.size() > tuning::wedge::longestWedge) {
            continue;
        }
        // The axis runs through the middles of the two halves, wherever on a wave the ends lie.
        const std::size_t half = mark.path.size() / 2;
        const Point early =
            std::accumulate(mark.path.begin(), mark.path.begin() + half, Point{}) / half;
        const Point late = std::accumulate(mark.path.end() - half, mark.path.end(), Point{}) / half;
        const Point along = unit(late - early);
        Box extent;
        int swings = 0;
        double side = 0;
        double crest = 0;
        for (const Point point : mark.path) {
            const Point offset{dot(point - early, along), cross(along, point - early)};
            extent.include(offset);
            if (std::abs(offset.y - crest) > tuning::wedge::leastSwing &&
                (offset.y - crest) * side <= 0) {
                side = offset.y - crest;
                ++swings;
            }
            crest = (offset.y - crest) * side > 0 ? offset.y : crest;
        }
        if (swings >= tuning::wedge::fewestSwings &&
            extent.height() < tuning::wedge::widestWaveShare * extent.width() &&
            !wedgeFilling(convexHull(mark.path))) {
            const Line axis{early + along * extent.left, early + along * extent.right, -1,
                            Wedge::Wavy};
            bonds.push_back(stereoBond({index}, marks, axis, tuning::wedge::wavyCost));
        }
    }
    return bonds;
}

std::vector<Symbol> findHashes(const std::vector<Mark>& marks) {
    std::vector<int> dashes;
    std::vector<Point> centres;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Mark& mark = marks[index];
        if (!mark.illegible && mark.length < tuning::wedge::longestDash &&
            mark.length <
                tuning::wedge::dashDetourShare * dashLength(mark) + tuning::wedge::dashSlack) {
            dashes.push_back(index);
            centres.push_back(centreOfDash(mark));
        }
    }
    std::vector<std::vector<int>> near(dashes.size());
    for (const ClosePair& pair : closePairs(centres, tuning::wedge::widestStep)) {
        near[pair.first].push_back(pair.second);
        near[pair.second].push_back(pair.first);
    }
    std::vector<Symbol> hashes;
    for (int first = 0; first < std::ssize(dashes); ++first) {
        for (int last :
             std::span(near[first]).first(std::min<std::size_t>(3, near[first].size()))) {
            std::vector<int> row{dashes[first], dashes[last]};
            while (std::ssize(row) < tuning::wedge::mostDashes) {
                const Point heading = unit(centres[last] - centres[first]);
                const auto onward = std::ranges::find_if(near[last], [&](int next) {
                    return dot(unit(centres[next] - centres[last]), heading) >
                           tuning::wedge::rowCosine;
                });
                if (onward == near[last].end()) {
                    break;
                }
                last = *onward;
                row.push_back(dashes[last]);
                std::optional<Symbol> hash = first < last ? hashOf(row, marks) : std::nullopt;
                if (hash) {
                    hashes.push_back(*std::move(hash));
                }
            }
        }
    }
    return hashes;
}

} // namespace locant::ink
