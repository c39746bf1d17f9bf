#include "ink/geometry/corners.h"

#include "ink/geometry/cost.h"
#include "ink/tuning.h"

#include <numbers>

namespace locant::ink {
namespace {

constexpr int longestLine = 4 * stepsPerBond;

/// Running sums, from which the misfit of any stretch of a path comes in constant time.
class Moments {
public:
    explicit Moments(const Path& path) : path_(path), step_(lengthOf(path) / (path.size() - 1)) {
        for (const Point absolute : path) {
            const Point point = absolute - path.front();
            const Sums& last = sums_.back();
            sums_.push_back({last.plain + point,
                             last.squares + Point{point.x * point.x, point.y * point.y},
                             last.product + point.x * point.y});
        }
    }

    /// The mean squared distance of a stretch from its chord.
    double deviation(int from, int to) const {
        const Point normal = perpendicular(unit(path_[to] - path_[from]));
        const double offset = dot(normal, path_[from] - path_.front());
        const Sums& high = sums_[to + 1];
        const Sums& low = sums_[from];
        const Point squares = high.squares - low.squares;
        const double sum = normal.x * normal.x * squares.x + normal.y * normal.y * squares.y +
                           2 * normal.x * normal.y * (high.product - low.product) -
                           2 * offset * dot(normal, high.plain - low.plain);
        return std::max(0.0, sum / (to - from + 1) + offset * offset);
    }

    double misfit(int from, int to) const {
        const double arc = (to - from) * step_;
        const double chord = distance(path_[from], path_[to]);
        const double doublingBack =
            std::max(0.0, arc - tuning::line::straightArc * chord - tuning::line::arcSlack);
        // In a stretch too long for one bond, a slighter bend is enough for a corner.
        const double weight =
            1 + tuning::line::longWeight *
                    std::clamp(chord - tuning::line::longChord, 0.0, tuning::line::mostLongExcess);
        return weight * deviation(from, to) * arc + tuning::line::doublingBackWeight * doublingBack;
    }

private:
    struct Sums {
        Point plain;
        Point squares;
        double product = 0;
    };

    const Path& path_;
    double step_;
    std::vector<Sums> sums_{{}};
};

std::vector<int> bestCuts(const Moments& moments, int points, double cornerPrice) {
    std::vector<double> least(points, Box::far);
    std::vector<int> previous(points, 0);
    least[0] = 0;
    for (int to = 1; to < points; ++to) {
        for (int from = std::max(0, to - longestLine); from < to; ++from) {
            if (least[from] + cornerPrice >= least[to]) {
                continue;
            }
            const double total = least[from] + cornerPrice + moments.misfit(from, to);
            if (total < least[to]) {
                least[to] = total;
                previous[to] = from;
            }
        }
    }
    std::vector<int> cuts{points - 1};
    while (cuts.back() > 0) {
        cuts.push_back(previous[cuts.back()]);
    }
    std::ranges::reverse(cuts);
    return cuts;
}

/// Drops hooks at the ends, and makes one corner of two that are too near for a bond.
void dropShortLines(Polyline& polyline, double longestHook) {
    Path& corners = polyline.corners;
    for (std::size_t i = 0; i + 1 < corners.size() && corners.size() > 2;) {
        if (distance(corners[i], corners[i + 1]) >= longestHook) {
            ++i;
        } else if (i == 0 || i + 2 == corners.size()) {
            corners.erase(i == 0 ? corners.begin() : corners.end() - 1);
            polyline.cost += tuning::line::hookCost;
        } else {
            corners[i] = (corners[i] + corners[i + 1]) / 2;
            corners.erase(corners.begin() + i + 1);
            polyline.cost += tuning::line::bluntCornerCost;
        }
    }
}

} // namespace

Polyline fitPolyline(const Path& path) {
    return fitPolyline(path, tuning::line::cornerPrice, tuning::line::longestHook);
}

Polyline fitPolyline(const Path& path, double cornerPrice, double longestHook) {
    const Moments moments(path);
    const std::vector<int> cuts = bestCuts(moments, static_cast<int>(path.size()), cornerPrice);
    Polyline polyline{{path.front()}};
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const double chord = distance(path[cuts[i - 1]], path[cuts[i]]);
        const double wobble = std::sqrt(moments.deviation(cuts[i - 1], cuts[i]));
        polyline.cost +=
            costAbove(wobble / std::max(chord, tuning::line::shortChord), tuning::line::wobble);
        polyline.corners.push_back(path[cuts[i]]);
    }
    dropShortLines(polyline, longestHook);
    if (polyline.corners.size() == 2 && cuts.size() == 2) {
        polyline.cost +=
            costAbove(lengthOf(path) - lengthOf(polyline.corners), tuning::line::detour);
    }
    return polyline;
}

double angularity(const Path& path) {
    const Point middle = boxOf(path).centre();
    double swept = 0;
    std::size_t lap = 1;
    for (; lap < path.size() && std::abs(swept) < 2 * std::numbers::pi; ++lap) {
        const Point from = path[lap - 1] - middle;
        const Point to = path[lap] - middle;
        swept += std::atan2(cross(from, to), dot(from, to));
    }
    if (std::abs(swept) < tuning::line::leastLap * std::numbers::pi) {
        return 1;
    }
    // Over a few degrees an ellipse or a spiral keeps its radius, and a polygon does not.
    const std::size_t reach = std::max<std::size_t>(1, lap / tuning::line::arcsPerLap);
    double roughness = 0;
    for (std::size_t i = reach; i + reach < lap; ++i) {
        const double around = distance(path[i - reach], middle) + distance(path[i + reach], middle);
        const double excess = (2 * distance(path[i], middle) - around) / (2 * around + 1e-9);
        roughness += 4 * excess * excess;
    }
    return std::sqrt(roughness / lap) / 2;
}

} // namespace locant::ink
