#include "ink/structure/bundles.h"

#include "ink/geometry/cost.h"
#include "ink/tuning.h"

#include <numeric>
#include <utility>

namespace locant::ink {
namespace {

/// The distance of `line` from `longer`, if it runs alongside.
std::optional<double> spacingOf(const Line& line, const Line& longer) {
    const Point along = longer.direction();
    const Point start = line.from - longer.from;
    const Point end = line.to - longer.from;
    const double offset = std::abs(cross(along, start + end)) / 2;
    const double splay = std::abs(cross(along, end - start));
    if (offset > tuning::bundle::widestSpacing ||
        splay > std::min(tuning::bundle::widestSplay,
                         tuning::bundle::splayShare * line.length() + tuning::bundle::slack)) {
        return std::nullopt;
    }
    const auto [low, high] = std::minmax({dot(along, start), dot(along, end)});
    const double overlap = std::min(high, longer.length()) - std::max(low, 0.0);
    return overlap + tuning::bundle::slack > tuning::bundle::leastOverlap * line.length()
               ? std::optional(offset)
               : std::nullopt;
}

/// A second line inside a ring is shorter than its bond, and does not count; equal lines do.
BondEnd endOf(const std::vector<const Line*>& lines, Point tip, Point outward) {
    const Point across = perpendicular(outward);
    double reach = -Box::far;
    const auto tipOf = [&](const Line* line) {
        return (dot(line->to - line->from, outward) > 0 ? line->to : line->from) - tip;
    };
    for (const Line* line : lines) {
        reach = std::max(reach, dot(tipOf(line), outward));
    }
    Box offsets;
    for (const Line* line : lines) {
        const Point offset{dot(tipOf(line), outward), dot(tipOf(line), across)};
        if (offset.x > reach - tuning::bundle::evenEnds || line == lines.front()) {
            offsets.include(offset);
        }
    }
    return {tip + outward * offsets.centre().x + across * offsets.centre().y,
            across * (offsets.height() / 2), outward};
}

/// Whether two lines are one that was drawn twice. A second line keeps to one side, however close.
bool overtraces(const Line& first, const Line& second, double spacing) {
    if (first.mark == second.mark || first.existing != second.existing) {
        return spacing < tuning::bundle::retraceSpacing;
    }
    const auto sideOf = [&](Point point) { return cross(first.direction(), point - first.from); };
    const auto [low, high] = std::minmax({sideOf(second.from), sideOf(second.to)});
    return spacing < (low < -tuning::bundle::crossingDepth && high > tuning::bundle::crossingDepth
                          ? tuning::bundle::crossingRetraceSpacing
                          : tuning::bundle::sideRetraceSpacing);
}

/// The first line leads.
Bundle bundleOf(const std::vector<const Line*>& lines) {
    const Line& lead = *lines.front();
    const Point along = lead.direction();
    Bundle bundle{{BondEnd{lead.from, {}, -along}, BondEnd{lead.to, {}, along}}};
    bundle.existing = lead.existing;
    for (const Line* line : lines) {
        if (line->mark >= 0) {
            bundle.marks.push_back(line->mark);
        }
        if (line->wedge != Wedge::None && bundle.wedge == Wedge::None) {
            bundle.wedge = line->wedge;
            if (dot(line->direction(), along) < 0) {
                std::swap(bundle.ends[0], bundle.ends[1]);
            }
        }
    }
    if (lines.size() == 1) {
        return bundle;
    }
    for (BondEnd& end : bundle.ends) {
        end = endOf(lines, end.at, end.outward);
    }
    for (const Line* line : std::span(lines).subspan(1)) {
        bundle.cost += costAbove(std::abs(cross(along, line->direction())), tuning::bundle::slant) +
                       costOutside(line->length() / lead.length(), tuning::bundle::lengthRatio);
    }
    const auto offsetOf = [&](const Line* line) { return cross(along, line->middle()); };
    std::vector<const Line*> across = lines;
    std::ranges::sort(across, {}, offsetOf);
    for (std::size_t i = 1; i < across.size(); ++i) {
        const double spacing = offsetOf(across[i]) - offsetOf(across[i - 1]);
        const bool isSame = overtraces(*across[i], *across[i - 1], spacing);
        ++(isSame ? bundle.retraced : bundle.strands);
        bundle.cost +=
            isSame ? tuning::bundle::retraceCost
                   : tuning::bundle::strandCost + costAbove(spacing, tuning::bundle::spacing);
    }
    if (bundle.wedge != Wedge::None) {
        bundle.cost += tuning::bundle::lineOnWedgeCost * (std::exchange(bundle.strands, 1) - 1);
    }
    bundle.cost += tuning::bundle::fourthStrandCost * std::max(0, bundle.strands - 3);
    return bundle;
}

} // namespace

std::vector<Bundle> bundlesOf(const std::vector<Line>& lines) {
    std::vector<Point> middles(lines.size());
    std::ranges::transform(lines, middles.begin(), &Line::middle);
    const auto rank = [&](int line) {
        return std::pair(lines[line].existing != noBond, lines[line].length());
    };
    std::vector<ClosePair> alongside;
    for (auto [gap, lesser, greater] : closePairs(middles, tuning::bundle::furthestMiddles)) {
        if (lines[lesser].length() > lines[greater].length()) {
            std::swap(lesser, greater);
        }
        if (const std::optional<double> spacing = spacingOf(lines[lesser], lines[greater])) {
            alongside.push_back({*spacing, lesser, greater});
        }
    }
    std::ranges::sort(alongside);

    std::vector<int> leader(lines.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto leaderOf = [&](int line) {
        while (leader[line] != line) {
            line = leader[line];
        }
        return line;
    };
    for (const ClosePair& pair : alongside) {
        const auto [lesser, greater] =
            std::ranges::minmax({leaderOf(pair.first), leaderOf(pair.second)}, {}, rank);
        if (lines[lesser].existing == noBond) {
            leader[lesser] = greater;
        }
    }

    std::vector<std::pair<int, int>> sorted;
    sorted.reserve(lines.size());
    for (int line = 0; line < std::ssize(lines); ++line) {
        sorted.emplace_back(leaderOf(line), leader[line] == line ? -1 : line);
    }
    std::ranges::sort(sorted);
    std::vector<Bundle> bundles;
    bundles.reserve(lines.size());
    std::vector<const Line*> members;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const auto [lead, follower] = sorted[i];
        members.push_back(&lines[follower < 0 ? lead : follower]);
        if (i + 1 == sorted.size() || sorted[i + 1].first != lead) {
            bundles.push_back(bundleOf(members));
            members.clear();
        }
    }
    return bundles;
}

} // namespace locant::ink
