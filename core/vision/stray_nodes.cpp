#include "vision/stray_nodes.h"

#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

struct Arm {
    int node = 0;
    Point span;
    int kind = NoLink;
};

using Arms = std::vector<Arm>;

std::vector<Arms> armsOf(const Sighting& sighting) {
    std::vector<Arms> arms(sighting.nodes.size());
    for (const Link& link : sighting.links) {
        const int kind = static_cast<int>(
            std::max_element(link.classes.begin() + 1, link.classes.end()) - link.classes.begin());
        if (link.bondChance() > 0.5F || link.classes[kind] > 0.5F) {
            const Point span = sighting.nodes[link.to].place - sighting.nodes[link.from].place;
            arms[link.from].push_back({link.to, span, kind});
            arms[link.to].push_back({link.from, -span, backwards(kind)});
        }
    }
    return arms;
}

/// Only a triple bond or an allene runs straight through a carbon.
bool isKink(const Arms& arms) {
    if (arms.size() != 2 || dot(unit(arms[0].span), unit(arms[1].span)) > tuning::straightCosine) {
        return false;
    }
    const auto isMultiple = [](const Arm& arm) {
        return arm.kind == DoubleLink || arm.kind == TripleLink;
    };
    return !isMultiple(arms[0]) && !isMultiple(arms[1]);
}

} // namespace

std::vector<NodePair> stubs(const Sighting& sighting) {
    const std::vector<Arms> arms = armsOf(sighting);
    std::vector<NodePair> found;
    for (int corner = 0; std::cmp_less(corner, arms.size()); ++corner) {
        const Node& end = sighting.nodes[corner];
        if (end.likeliest() != Corner || arms[corner].empty() || arms[corner].size() > 2) {
            continue;
        }
        int nearest = -1;
        double least = tuning::stubReach;
        for (int glyph = 0; std::cmp_less(glyph, arms.size()); ++glyph) {
            const Node& letter = sighting.nodes[glyph];
            const Point gap = letter.place - end.place;
            const auto leadsThere = [&](const Arm& arm) {
                return arm.node == glyph || dot(unit(gap), unit(-arm.span)) > tuning::stubCosine;
            };
            const bool linked = std::ranges::count(arms[corner], glyph, &Arm::node) > 0;
            const bool plausible =
                arms[corner].size() == 1
                    ? !linked
                    : linked && dot(unit(arms[corner][0].span), unit(arms[corner][1].span)) <
                                    tuning::stubBendCosine;
            if (plausible && letter.isGlyph() && !letter.isSign() &&
                length(gap) < least * letter.height &&
                std::ranges::all_of(arms[corner], leadsThere) &&
                (end.heat < tuning::surePeak || std::ranges::all_of(
                                                    arms[glyph],
                                                    [](const Arm& arm) {
                                                        return arm.kind == StackedLink ||
                                                               arm.kind >= NextLink;
                                                    }))) {
                nearest = glyph;
                least = length(gap) / letter.height;
            }
        }
        if (nearest >= 0) {
            found.emplace_back(corner, nearest);
        }
    }
    return found;
}

bool weedNodes(Sighting& sighting) {
    const std::vector<Arms> arms = armsOf(sighting);
    const double bond = sighting.bondLength();
    std::vector<bool> weeded(arms.size());
    // The nodes are in order of heat, so of two that are one the fainter goes.
    for (int index = static_cast<int>(arms.size()) - 1; index >= 0; --index) {
        const Node& node = sighting.nodes[index];
        if (node.likeliest() != Corner ||
            std::ranges::any_of(arms[index], [&](const Arm& arm) { return weeded[arm.node]; })) {
            continue;
        }
        bool crowded = false;
        for (int other = 0; std::cmp_less(other, arms.size()); ++other) {
            const Node& rival = sighting.nodes[other];
            const double room =
                rival.isGlyph() ? tuning::roomOfGlyph * rival.height : tuning::roomOfCorner * bond;
            crowded = crowded || (other < index && distance(rival.place, node.place) < room);
        }
        const bool faint = node.heat < tuning::firmPeak;
        weeded[index] = isKink(arms[index]) || (faint && (crowded || arms[index].empty()));
    }
    if (std::ranges::count(weeded, true) == 0) {
        return false;
    }
    std::vector<Node> kept;
    for (std::size_t index = 0; index < weeded.size(); ++index) {
        if (!weeded[index]) {
            kept.push_back(sighting.nodes[index]);
        }
    }
    sighting = {std::move(kept), {}};
    return true;
}

} // namespace locant::vision
