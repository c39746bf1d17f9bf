#include "ink/symbols/arrows.h"

#include "ink/interruption.h"
#include "ink/tuning.h"

#include <numbers>

namespace locant::ink {
namespace {

namespace arrow = tuning::arrow;

/// A long straight stretch of a stroke, and the barbs at its ends.
struct Shaft {
    std::array<Point, 2> ends;
    /// For each end, whether it has a barb on the left and on the right, looking out along it.
    std::array<std::array<bool, 2>, 2> barbs{};
    std::vector<int> traces;

    double length() const { return distance(ends[0], ends[1]); }
    int barbsAt(int end) const { return (barbs[end][0] ? 1 : 0) + (barbs[end][1] ? 1 : 0); }
};

class ArrowFinder {
public:
    ArrowFinder(const std::vector<Trace>& traces, const Molecule& existing) : existing_(existing) {
        for (const Trace& trace : traces) {
            paths_.push_back(resampled(trace.path, arrow::steps));
            boxes_.push_back(boxOf(trace.path));
        }
    }

    /// The shaft of the stroke, if all the ink near its ends is barbs and there is some.
    std::optional<Shaft> shaftOf(int index) const {
        const Path& path = paths_[index];
        const std::vector<int> cuts =
            turningPoints(path, boxes_[index].size() * arrow::wobbleShare, 0);
        const auto lengthAt = [&](std::size_t i) {
            return distance(path[cuts[i - 1]], path[cuts[i]]);
        };
        std::size_t longest = 1;
        for (std::size_t i = 2; i < cuts.size(); ++i) {
            longest = lengthAt(i) > lengthAt(longest) ? i : longest;
        }
        if (cuts.size() < 2 || !(lengthAt(longest) > arrow::shaftShare * boxes_[index].size())) {
            return std::nullopt;
        }
        const int first = tipTowards(path, cuts[longest], cuts[longest - 1]);
        const int last = tipTowards(path, cuts[longest - 1], cuts[longest]);
        Shaft shaft{{path[first], path[last]}, {}, {index}};
        Path head(path.begin(), path.begin() + first);
        head.insert(head.end(), path.begin() + last + 1, path.end());
        const double length = shaft.length();
        const Box near = boxes_[index].grown(arrow::touchShare * length);
        for (int other = 0; other < std::ssize(paths_); ++other) {
            const auto isAt = [&](Point end) {
                return distanceToPath(end, paths_[other]) < arrow::touchShare * length &&
                       std::ranges::all_of(
                           paths_[other], [&](Point point) { return isBehind(point, end, shaft); });
            };
            if (other != index && near.meets(boxes_[other]) && boxes_[other].size() < length &&
                std::ranges::any_of(shaft.ends, isAt)) {
                shaft.traces.push_back(other);
                head.insert(head.end(), paths_[other].begin(), paths_[other].end());
            }
        }
        return findBarbs(head, shaft) ? std::optional(shaft) : std::nullopt;
    }

    /// Whether no atom and no other ink meets its ends, as they would those of a bond.
    bool standsClear(const Shaft& shaft, const std::vector<int>& own) const {
        const double room = arrow::clearShare * shaft.length();
        const auto crowds = [&](Point end) {
            for (int other = 0; other < std::ssize(paths_); ++other) {
                if (std::ranges::count(own, other) == 0 && boxes_[other].distanceTo(end) < room &&
                    distanceToPath(end, paths_[other]) < room) {
                    return true;
                }
            }
            return std::ranges::any_of(existing_.atoms(), [&](const Atom& atom) {
                return distance(atom.position, end) < room;
            });
        };
        return std::ranges::none_of(shaft.ends, crowds);
    }

private:
    /// Where a stretch first turns back, for a small barb does not count as a turning point.
    static int tipTowards(const Path& path, int from, int to) {
        const int step = to > from ? 1 : -1;
        int tip = (from + to) / 2;
        while (tip != to && dot(path[tip + step] - path[tip], path[to] - path[from]) > 0) {
            tip += step;
        }
        return tip;
    }

    static Point outwardAt(Point end, const Shaft& shaft) {
        return unit(end * 2 - shaft.ends[0] - shaft.ends[1]);
    }

    static bool isBehind(Point point, Point end, const Shaft& shaft) {
        return distance(point, end) < arrow::longestBarbShare * shaft.length() &&
               dot(point - end, outwardAt(end, shaft)) < arrow::protrudingShare * shaft.length();
    }

    static bool findBarbs(const Path& head, Shaft& shaft) {
        std::array<std::array<Point, 2>, 2> widest{};
        std::array<double, 2> foremost{};
        const auto nearerEnd = [&](Point point) {
            return distance(point, shaft.ends[1]) < distance(point, shaft.ends[0]) ? 1 : 0;
        };
        for (const Point point : head) {
            const int end = nearerEnd(point);
            const Point outward = outwardAt(shaft.ends[end], shaft);
            const Point offset{dot(point - shaft.ends[end], outward),
                               cross(outward, point - shaft.ends[end])};
            if (!isBehind(point, shaft.ends[end], shaft)) {
                return false;
            }
            Point& barb = widest[end][offset.y > 0 ? 1 : 0];
            barb = std::abs(offset.y) > std::abs(barb.y) ? offset : barb;
            foremost[end] = std::max(foremost[end], offset.x);
        }
        for (int end = 0; end < 2; ++end) {
            for (int side = 0; side < 2; ++side) {
                const Point barb = widest[end][side];
                const double degrees =
                    std::atan2(std::abs(barb.y), foremost[end] - barb.x) * 180 / std::numbers::pi;
                shaft.barbs[end][side] =
                    std::abs(barb.y) > arrow::narrowestBarbShare * shaft.length();
                if (shaft.barbs[end][side] &&
                    (degrees < arrow::leastDegrees || degrees > arrow::mostDegrees)) {
                    return false;
                }
            }
        }
        // A shaft may stop at the base of a closed head.
        shaft.ends = {shaft.ends[0] + outwardAt(shaft.ends[0], shaft) * foremost[0],
                      shaft.ends[1] + outwardAt(shaft.ends[1], shaft) * foremost[1]};
        return shaft.barbsAt(0) + shaft.barbsAt(1) > 0;
    }

    const Molecule& existing_;
    std::vector<Path> paths_;
    std::vector<Box> boxes_;
};

/// An arrow that is nearly level or upright was meant to be.
Arrow trued(Point tail, Point tip, ArrowKind kind) {
    const double angle = angleOf(tip - tail);
    const double quarter = std::numbers::pi / 2;
    const double nearest = std::round(angle / quarter) * quarter;
    const bool snaps = std::abs(angle - nearest) * 180 / std::numbers::pi < arrow::snapDegrees;
    const Point half = direction(snaps ? nearest : angle) * (distance(tail, tip) / 2);
    return {(tail + tip) / 2 - half, (tail + tip) / 2 + half, kind};
}

/// Two half arrows side by side, pointing opposite ways. Each has its head at `ends[1]`.
bool balance(const Shaft& first, const Shaft& second) {
    const double reach = arrow::pairShare * std::max(first.length(), second.length());
    return second.barbsAt(0) == 0 &&
           std::ranges::find_first_of(first.traces, second.traces) == first.traces.end() &&
           distance(first.ends[0], second.ends[1]) < reach &&
           distance(first.ends[1], second.ends[0]) < reach;
}

} // namespace

std::vector<Arrow> takeArrows(std::vector<Trace>& traces, const Molecule& existing,
                              double shortest) {
    const ArrowFinder finder(traces, existing);
    std::vector<Shaft> shafts;
    for (int index = 0; index < std::ssize(traces) && std::ssize(shafts) < arrow::mostArrows;
         ++index) {
        stopIfUnwanted();
        if (std::optional<Shaft> shaft = finder.shaftOf(index);
            shaft && shaft->length() >= shortest) {
            if (shaft->barbsAt(0) > shaft->barbsAt(1)) {
                std::swap(shaft->ends[0], shaft->ends[1]);
                std::swap(shaft->barbs[0], shaft->barbs[1]);
            }
            shafts.push_back(*std::move(shaft));
        }
    }
    std::vector<Arrow> arrows;
    std::vector<bool> taken(traces.size());
    for (Shaft shaft : shafts) {
        ArrowKind kind = shaft.barbsAt(0) == 2 ? ArrowKind::Resonance : ArrowKind::Reaction;
        const auto other =
            std::ranges::find_if(shafts, [&](const Shaft& s) { return balance(shaft, s); });
        if (other != shafts.end() && shaft.barbsAt(0) == 0) {
            kind = ArrowKind::Equilibrium;
            shaft.ends = {(shaft.ends[0] + other->ends[1]) / 2,
                          (shaft.ends[1] + other->ends[0]) / 2};
            shaft.traces.insert(shaft.traces.end(), other->traces.begin(), other->traces.end());
            if (shaft.ends[0].x > shaft.ends[1].x) {
                std::swap(shaft.ends[0], shaft.ends[1]);
            }
        }
        if ((shaft.barbsAt(1) == 2 || kind == ArrowKind::Equilibrium) &&
            std::ranges::none_of(shaft.traces, [&](int trace) { return taken[trace]; }) &&
            finder.standsClear(shaft, shaft.traces)) {
            arrows.push_back(trued(shaft.ends[0], shaft.ends[1], kind));
            for (const int trace : shaft.traces) {
                taken[trace] = true;
            }
        }
    }
    std::vector<Trace> rest;
    for (std::size_t index = 0; index < traces.size(); ++index) {
        if (!taken[index]) {
            rest.push_back(std::move(traces[index]));
        }
    }
    traces = std::move(rest);
    return arrows;
}

} // namespace locant::ink
