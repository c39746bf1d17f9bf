#include "ink/symbols/sketch.h"

#include "ink/geometry/corners.h"
#include "ink/geometry/cost.h"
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
    const bool isRound = mark.length < tuning::line::longestCircle &&
                         angularity(mark.path) < tuning::line::roundAngularity;
    // A circle may well be waiting for its ring.
    mark.cost =
        isRound ? tuning::line::loneCircleShare * unreadCost : std::min(polyline.cost, worstCost);
    for (std::size_t i = 1; i < polyline.corners.size() && !isRound && mark.cost < worstCost; ++i) {
        mark.lines.push_back({polyline.corners[i - 1], polyline.corners[i], index});
    }
}

/// Where other lines show an atom on a line that is long enough to be two bonds.
std::optional<Point> atomAlong(const Line& line, const std::vector<Line>& others) {
    const double length = line.length();
    std::optional<Point> best;
    double nearest = tuning::line::junctionReach;
    for (const Line& other : others) {
        const bool parallel =
            std::abs(cross(line.direction(), other.direction())) < tuning::line::parallelSine;
        const bool isSecondLine =
            parallel && other.length() < length - tuning::line::secondLineShortfall;
        if (other.length() < tuning::line::shortestBranch || (parallel && !isSecondLine)) {
            continue;
        }
        std::vector<Point> places{other.from, other.to};
        if (length > tuning::line::crossingLength &&
            other.length() > tuning::line::crossingLength) {
            places.push_back(other.middle());
        }
        for (const Point place : places) {
            const Point foot = nearestOnSegment(place, line.from, line.to);
            const double gap =
                distance(place, foot) * (isSecondLine ? tuning::line::secondLineGapShare : 1);
            const double shorter = std::min(distance(foot, line.from), distance(foot, line.to));
            if (gap < nearest &&
                shorter > (isSecondLine ? tuning::line::shortestPartBySecondLine
                           : length > tuning::line::longLine ? tuning::line::shortestPartOfLongLine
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
    for (Mark& mark : marks) {
        for (std::size_t i = 0; i < mark.lines.size();) {
            Line line = mark.lines[i];
            const Box box = line.box();
            near.clear();
            for (std::size_t other = 0;
                 other < all.size() && line.length() > tuning::line::shortestSplitLine; ++other) {
                if (boxes[other].meets(box)) {
                    near.push_back(all[other]);
                }
            }
            if (const std::optional<Point> atom = atomAlong(line, near)) {
                line.to = mark.lines[i].from = *atom;
                mark.lines.insert(mark.lines.begin() + i, line);
            } else {
                ++i;
            }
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
        fitLines(marks[index], index);
    }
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
