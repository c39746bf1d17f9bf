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

double usualBond(const Sighting& sighting) {
    std::vector<float> lengths;
    for (const Link& link : sighting.links) {
        if (link.bondChance() > 0.5F) {
            lengths.push_back(static_cast<float>(
                distance(sighting.nodes[link.from].place, sighting.nodes[link.to].place)));
        }
    }
    return quantile(std::move(lengths), 0.5);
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

bool weedNodes(Sighting& sighting) {
    const std::vector<Arms> arms = armsOf(sighting);
    const double bond = usualBond(sighting);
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
            const double room = rival.isGlyph() ? tuning::roomOfGlyph * rival.height
                                                : tuning::roomOfCorner * bond;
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
