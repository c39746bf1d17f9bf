#include "ink/symbols/sketch.h"

#include "ink/geometry/corners.h"
#include "ink/geometry/cost.h"
#include "ink/interruption.h"
#include "ink/tuning.h"

#include <map>

namespace locant::ink {
namespace {

void findHeaps(std::vector<Mark>& marks) {
    const auto squareOf = [](Point point) {
        return std::pair(std::lround(point.x), std::lround(point.y));
    };
    std::map<std::pair<long, long>, double> ink;
    for (const Mark& mark : marks) {
        for (const Point point : mark.path) {
            ink[squareOf(point)] += std::max(mark.length, 1.0) / mark.path.size();
        }
    }
    for (Mark& mark : marks) {
        mark.illegible = mark.illegible || std::ranges::any_of(mark.path, [&](Point point) {
                             return ink[squareOf(point)] > tuning::line::mostInkPerSquare;
                         });
    }
}

void fitLines(Mark& mark, int index) {
    if (mark.illegible || mark.isSpeck()) {
        mark.cost = mark.illegible ? unreadCost : tuning::line::speckCost;
        return;
    }
    const Polyline polyline = fitPolyline(mark.path);
    const double worstCost = unreadCost + tuning::line::costPerLength * mark.length;
    const bool isRound = mark.length > 2 * mark.box.size() &&
                         mark.length < tuning::line::longestCircle &&
                         angularity(mark.path) < tuning::line::roundAngularity;
    // A circle may well be waiting for its ring.
    mark.cost =
        isRound ? tuning::line::loneCircleShare * unreadCost : std::min(polyline.cost, worstCost);
    for (std::size_t i = 1; i < polyline.corners.size() && !isRound && mark.cost < worstCost; ++i) {
        mark.lines.push_back({polyline.corners[i - 1], polyline.corners[i], index});
    }
    if (mark.lines.empty() ||
        (mark.lines.size() == 1 &&
         mark.length < tuning::line::straightDetour * mark.lines.front().length())) {
        return;
    }
    std::vector<std::size_t> counts{polyline.corners.size()};
    for (const auto& [price, hook] : {std::pair(tuning::line::cornerPrice, tuning::line::shortHook),
                                      {tuning::line::lowCornerPrice, tuning::line::shortHook},
                                      {tuning::line::highCornerPrice, tuning::line::longHook}}) {
        const Polyline other = fitPolyline(mark.path, price, hook);
        if (std::ranges::count(counts, other.corners.size()) > 0) {
            continue;
        }
        counts.push_back(other.corners.size());
        // It is to win by its surroundings, not by following the wobbles more closely.
        Fit& fit = mark.otherFits.emplace_back(
            Fit{.cost = std::max(other.cost, mark.cost - tuning::line::hookCost) +
                        tuning::line::otherFitCost});
        for (std::size_t i = 1; i < other.corners.size(); ++i) {
            fit.lines.push_back({other.corners[i - 1], other.corners[i], index});
        }
    }
}

std::optional<Point> crossingOf(const Line& line, const Line& other) {
    if (!segmentsCross(line.from, line.to, other.from, other.to)) {
        return std::nullopt;
    }
    const Point along = line.to - line.from;
    const Point across = other.to - other.from;
    return line.from + along * (cross(other.from - line.from, across) / cross(along, across));
}

/// Where two strokes cross just before they end, as the ends of a ring do, they were meant to meet.
void trimOvershoots(std::vector<Mark>& marks) {
    struct End {
        Line* line;
        Point* tip;
    };
    std::vector<End> ends;
    std::vector<Point> tips;
    for (Mark& mark : marks) {
        if (!mark.lines.empty()) {
            ends.push_back({&mark.lines.front(), &mark.lines.front().from});
            ends.push_back({&mark.lines.back(), &mark.lines.back().to});
            tips.insert(tips.end(), {mark.lines.front().from, mark.lines.back().to});
        }
    }
    for (const ClosePair& pair : closePairs(tips, 2 * tuning::line::longestOvershoot)) {
        const std::array both{ends[pair.first], ends[pair.second]};
        const std::optional<Point> corner = crossingOf(*both[0].line, *both[1].line);
        const auto leadsOn = [&](const End& end) {
            return std::ranges::any_of(marks, [&](const Mark& mark) {
                const auto index = &mark - marks.data();
                return index != both[0].line->mark && index != both[1].line->mark &&
                       !mark.illegible &&
                       mark.box.distanceTo(*end.tip) < tuning::line::overshootClearance &&
                       distanceToPath(*end.tip, mark.path) <
                           std::min(tuning::line::overshootClearance,
                                    distanceToPath(*corner, mark.path));
            });
        };
        const auto overshoots = [&](const End& end) {
            const double excess = distance(*end.tip, *corner);
            return excess < tuning::line::longestOvershoot &&
                   end.line->length() - excess > tuning::line::shortestTrimmedLine;
        };
        if (corner &&
            std::abs(cross(both[0].line->direction(), both[1].line->direction())) >
                tuning::line::cornerSine &&
            std::ranges::all_of(both, overshoots) && std::ranges::none_of(both, leadsOn)) {
            *both[0].tip = *both[1].tip = *corner;
        }
    }
}

/// Where other lines show an atom on a line that is long enough to be two bonds.
std::optional<Point> atomAlong(const Line& line, const std::vector<Line>& others) {
    const double length = line.length();
    const bool isLong = length > tuning::line::longLine;
    std::optional<Point> best;
    double nearest = length > tuning::line::tooLongLine ? tuning::line::longJunctionReach
                                                        : tuning::line::junctionReach;
    for (const Line& other : others) {
        const bool parallel =
            std::abs(cross(line.direction(), other.direction())) < tuning::line::parallelSine;
        const bool isSecondLine =
            parallel && other.length() < length - tuning::line::secondLineShortfall;
        if (other.length() < tuning::line::shortestBranch || (parallel && !isSecondLine)) {
            continue;
        }
        std::vector<Point> places{other.from, other.to};
        if (const std::optional<Point> crossing = crossingOf(line, other);
            crossing && std::min(length, other.length()) > tuning::line::crossingLength &&
            std::min(distance(*crossing, other.from), distance(*crossing, other.to)) >
                tuning::line::shortestBranch) {
            places.push_back(*crossing);
        }
        for (const Point place : places) {
            const Point foot = nearestOnSegment(place, line.from, line.to);
            const double gap =
                distance(place, foot) * (isSecondLine ? tuning::line::secondLineGapShare : 1);
            const double shorter = std::min(distance(foot, line.from), distance(foot, line.to));
            if (gap < nearest && shorter > (isLong         ? tuning::line::shortestPartOfLongLine
                                            : isSecondLine ? tuning::line::shortestPartBySecondLine
                                                           : tuning::line::shortestPart)) {
                nearest = gap;
                best = foot;
            }
        }
    }
    return best;
}

void splitAtJunctions(std::vector<Mark>& marks) {
    std::vector<Line> all;
    std::vector<Box> boxes;
    for (const Mark& mark : marks) {
        for (const Line& line : mark.lines) {
            all.push_back(line);
            boxes.push_back(line.box().grown(tuning::line::branchReach));
        }
    }
    std::vector<Line> near;
    const auto split = [&](std::vector<Line>& lines) {
        for (std::size_t i = 0; i < lines.size();) {
            Line line = lines[i];
            const Box box = line.box();
            near.clear();
            for (std::size_t other = 0;
                 other < all.size() && line.length() > tuning::line::shortestSplitLine; ++other) {
                if (boxes[other].meets(box)) {
                    near.push_back(all[other]);
                }
            }
            if (const std::optional<Point> atom = atomAlong(line, near)) {
                line.to = lines[i].from = *atom;
                lines.insert(lines.begin() + i, line);
            } else {
                ++i;
            }
        }
    };
    for (Mark& mark : marks) {
        stopIfUnwanted();
        const std::vector<Line> whole = mark.lines;
        split(mark.lines);
        for (Fit& fit : mark.otherFits) {
            split(fit.lines);
        }
        if (whole.size() != mark.lines.size()) {
            mark.otherFits.push_back({whole, mark.cost + tuning::line::otherFitCost});
        }
    }
}

} // namespace

std::vector<Mark> marksOf(const std::vector<Trace>& traces, double bondLength) {
    std::vector<Mark> marks;
    double ink = 0;
    for (const Trace& trace : traces) {
        Mark& mark = marks.emplace_back(Mark{&trace});
        const double drawn = lengthOf(trace.path) / bondLength;
        const bool isInBounds =
            ink + drawn < tuning::line::mostInk &&
            length(trace.path.front()) / bondLength < tuning::line::furthestPlace;
        mark.illegible = !isInBounds;
        if (mark.illegible) {
            continue;
        }
        ink += drawn;
        const int steps = std::max(4, static_cast<int>(drawn * stepsPerBond));
        mark.path = resampled(smoothed(resampled(trace.path, 2 * steps)), steps);
        for (Point& point : mark.path) {
            point = point / bondLength;
        }
        mark.box = boxOf(mark.path);
        mark.length = lengthOf(mark.path);
    }
    findHeaps(marks);
    for (int index = 0; index < std::ssize(marks); ++index) {
        stopIfUnwanted();
        fitLines(marks[index], index);
    }
    trimOvershoots(marks);
    splitAtJunctions(marks);
    return marks;
}

double gapBetween(const Mark& first, const Mark& second) {
    double least = Box::far;
    for (const Point a : first.path) {
        for (const Point b : second.path) {
            least = std::min(least, dot(a - b, a - b));
        }
    }
    return std::sqrt(least);
}

} // namespace locant::ink
