#include "vision/stray_nodes.h"

#include "vision/tuning.h"

#include <algorithm>
#include <optional>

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

bool isMultiple(const Arm& arm) {
    return arm.kind == DoubleLink || arm.kind == TripleLink;
}

/// Only a triple bond or an allene runs straight through a carbon.
bool runsStraight(const Arms& arms, double cosine) {
    return arms.size() == 2 && dot(unit(arms[0].span), unit(arms[1].span)) < cosine &&
           std::ranges::none_of(arms, isMultiple);
}

bool isShallow(const Arms& arms) {
    return arms.size() == 2 &&
           dot(unit(arms[0].span), unit(arms[1].span)) < tuning::faintStraightCosine &&
           (arms[0].kind + arms[1].kind <= SingleLink + DoubleLink);
}

/// A circle that is drawn by hand has kinks, and comes close to its ring.
bool liesOnCircle(const std::vector<Node>& nodes, const Node& corner) {
    constexpr std::size_t smallestAromaticRing = 5;
    return std::ranges::any_of(nodes, [&](const Node& circle) {
        if (circle.likeliest() != RingCircle) {
            return false;
        }
        std::vector<double> radii;
        for (const Node& node : nodes) {
            if (node.heat >= tuning::firmPeak && node.likeliest() != RingCircle) {
                radii.push_back(distance(node.place, circle.place));
            }
        }
        std::ranges::sort(radii);
        return radii.size() >= smallestAromaticRing &&
               distance(corner.place, circle.place) <
                   tuning::circleShare * radii[smallestAromaticRing / 2];
    });
}

/// How far a corner is from a character, as a share of the gap that a bond to it may leave.
std::optional<double> stubGap(const Sighting& sighting, const std::vector<Arms>& arms, int corner,
                              int glyph, double bond) {
    const Node& end = sighting.nodes[corner];
    const Node& letter = sighting.nodes[glyph];
    const Point gap = letter.place - end.place;
    const bool linked = std::ranges::count(arms[corner], glyph, &Arm::node) > 0;
    if (!letter.isGlyph() || letter.isSign() ||
        (linked
             ? !runsStraight(arms[corner], end.heat < tuning::firmPeak ? tuning::faintStubBendCosine
                                                                       : tuning::stubBendCosine)
             : arms[corner].size() > 1)) {
        return {};
    }
    const Arm& stem = arms[corner][arms[corner][0].node == glyph ? 1 : 0];
    const double aim = dot(unit(gap), unit(-stem.span));
    const bool isFree = std::ranges::all_of(arms[glyph], [](const Arm& arm) {
        return arm.kind == StackedLink || arm.kind >= NextLink;
    });
    const bool isFaint = end.heat < tuning::surePeak;
    const bool isAimed = aim > tuning::aimedStubCosine && !linked;
    if (aim < tuning::stubCosine || !(isFaint || isFree || isAimed)) {
        return {};
    }
    const double wide = isAimed && isFree ? tuning::aimedStubReach * bond : 0;
    const double reach = end.heat < tuning::firmPeak ? tuning::faintStubReach : tuning::stubReach;
    return length(gap) / std::max(reach * letter.height, wide);
}

} // namespace

std::vector<NodePair> stubs(const Sighting& sighting) {
    const std::vector<Arms> arms = armsOf(sighting);
    const double bond = sighting.bondLength();
    std::vector<NodePair> found;
    for (int corner = 0; std::cmp_less(corner, arms.size()); ++corner) {
        if (sighting.nodes[corner].likeliest() != Corner || arms[corner].empty() ||
            arms[corner].size() > 2) {
            continue;
        }
        int nearest = -1;
        double least = 1;
        for (int glyph = 0; std::cmp_less(glyph, arms.size()); ++glyph) {
            const double gap = stubGap(sighting, arms, corner, glyph, bond).value_or(1);
            nearest = gap < least ? glyph : nearest;
            least = std::min(least, gap);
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
        weeded[index] = runsStraight(arms[index], tuning::straightCosine) ||
                        (faint && (crowded || arms[index].empty() || isShallow(arms[index]) ||
                                   liesOnCircle(sighting.nodes, node)));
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
