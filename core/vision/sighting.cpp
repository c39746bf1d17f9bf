#include "vision/sighting.h"

#include "vision/network/glyph_network.h"
#include "vision/tuning.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace locant::vision {
namespace {

template <std::size_t Count>
void toProbabilities(std::array<float, Count>& scores) {
    const float best = std::ranges::max(scores);
    float sum = 0;
    for (float& score : scores) {
        score = std::exp(score - best);
        sum += score;
    }
    for (float& score : scores) {
        score /= sum;
    }
}

template <std::size_t Count>
void addShare(std::array<float, Count>& sum, const std::array<float, Count>& part, float share) {
    for (std::size_t index = 0; index < Count; ++index) {
        sum[index] += share * part[index];
    }
}

std::vector<Point> placesIn(const View& view, const std::vector<Node>& nodes) {
    std::vector<Point> places(nodes.size());
    std::ranges::transform(nodes, places.begin(),
                           [&](const Node& node) { return view.fromPicture(node.place); });
    return places;
}

/// On the grid of the first view's heat.
Plane meanHeat(const std::vector<View>& views) {
    Plane mean = views[0].perception.heat();
    for (const View& view : std::span(views).subspan(1)) {
        const Plane heat = resampled(view.perception.heat(), view.fromPicture(views[0].origin) / 2,
                                     {views[0].zoom.x / view.zoom.x, views[0].zoom.y / view.zoom.y},
                                     mean.width, mean.height);
        std::ranges::transform(mean.values, heat.values, mean.values.begin(), std::plus());
    }
    for (float& value : mean.values) {
        value /= static_cast<float>(views.size());
    }
    return mean;
}

/// Where the top of the parabola through three logarithms lies, from the middle one.
double peakOffset(float before, float at, float after) {
    const double fall = std::log(at / std::max(before, 1e-4F));
    const double rise = std::log(at / std::max(after, 1e-4F));
    return fall + rise > 0 ? (fall - rise) / (2 * (fall + rise)) : 0;
}

std::vector<Node> peaks(const std::vector<View>& views) {
    const Plane heat = meanHeat(views);
    std::vector<Node> found;
    for (int y = 1; y < heat.height - 1; ++y) {
        for (int x = 1; x < heat.width - 1; ++x) {
            const float top = heat.at(x, y);
            bool isPeak = top > tuning::faintestPeak;
            for (int k = 0; isPeak && k < 9; ++k) {
                const float other = heat.at(x + k % 3 - 1, y + k / 3 - 1);
                isPeak = k < 4 ? top > other : top >= other;
            }
            if (isPeak) {
                const Point cell{x + 0.5 + peakOffset(heat.at(x - 1, y), top, heat.at(x + 1, y)),
                                 y + 0.5 + peakOffset(heat.at(x, y - 1), top, heat.at(x, y + 1))};
                found.push_back({.place = views[0].toPicture(cell * 2), .heat = top});
            }
        }
    }
    std::ranges::stable_sort(found, std::greater(), &Node::heat);
    found.resize(std::min(found.size(), tuning::mostNodes));
    return found;
}

bool isInkedBetween(const Plane& ink, Point start, Point end) {
    constexpr int steps = 12;
    const Point across = perpendicular(unit(end - start));
    int inked = 0;
    for (int step = 0; step < steps; ++step) {
        const Point middle = start + (end - start) * (0.15 + 0.7 * step / (steps - 1));
        float darkest = 0;
        for (const double aside : {-4.5, -3.0, -1.5, 0.0, 1.5, 3.0, 4.5}) {
            darkest = std::max(darkest, ink.interpolated(middle + across * aside));
        }
        inked += darkest > 0.2F ? 1 : 0;
    }
    return inked >= tuning::leastInkedShare * steps;
}

std::vector<NodePair> candidatePairs(const View& view, const std::vector<Node>& nodes) {
    const std::vector<Point> places = placesIn(view, nodes);
    std::vector<NodePair> pairs;
    for (int second = 0; std::cmp_less(second, places.size()); ++second) {
        for (int first = 0; first < second; ++first) {
            const double span = distance(places[first], places[second]);
            if (span < tuning::longestUninkedLink ||
                (span < tuning::longestLink &&
                 isInkedBetween(view.perception.ink(), places[first], places[second]))) {
                pairs.emplace_back(first, second);
            }
        }
    }
    return pairs;
}

/// The mean of several close-ups, since the place and the height of a character are not exact.
std::array<float, nodeClassCount> widerOpinion(const Plane& ink, const Node& node) {
    constexpr int closeUps = 6;
    std::array<float, nodeClassCount> mean{};
    for (int k = 0; k < closeUps; ++k) {
        const Point shift = direction(2 * std::numbers::pi * k / closeUps) * tuning::closeUpShift;
        const double height =
            node.height * (k % 2 == 0 ? tuning::closeUpZoom : 1 / tuning::closeUpZoom);
        addShare(mean, closeUpScores(ink, node.place + shift * node.height, height),
                 1.0F / closeUps);
    }
    toProbabilities(mean);
    return mean;
}

} // namespace

int Node::likeliest() const {
    return static_cast<int>(std::max_element(classes.begin() + Corner, classes.end()) -
                            classes.begin());
}

bool Node::isGlyph() const {
    return std::accumulate(classes.begin() + ForeignGlyph, classes.end(), 0.0F) >
           classes[Corner] + classes[RingCircle];
}

float Link::bondChance() const {
    return 1 - classes[NoLink] - classes[StackedLink] -
           std::accumulate(classes.begin() + NextLink, classes.end(), 0.0F);
}

bool Sighting::isBonded(int node) const {
    return std::ranges::any_of(links, [&](const Link& link) {
        return (link.from == node || link.to == node) && link.bondChance() > 0.5F;
    });
}

double Sighting::bondLength() const {
    std::vector<float> lengths;
    for (const Link& link : links) {
        if (link.bondChance() > 0.5F) {
            lengths.push_back(
                static_cast<float>(distance(nodes[link.from].place, nodes[link.to].place)));
        }
    }
    return quantile(std::move(lengths), 0.5);
}

double Sighting::letterHeight() const {
    std::vector<float> bonded;
    for (const Link& link : links) {
        for (const int end : {link.from, link.to}) {
            if (link.bondChance() > 0.5F && nodes[end].isGlyph()) {
                bonded.push_back(static_cast<float>(nodes[end].height));
            }
        }
    }
    // Letters that are seen too small lose their bonds.
    std::vector<float> all;
    for (const Node& node : nodes) {
        if (node.isGlyph() && !node.isSign() && node.heat >= tuning::firmPeak) {
            all.push_back(static_cast<float>(node.height));
        }
    }
    return quantile(bonded.empty() ? all : bonded, 0.5);
}

std::vector<Node> findNodes(const std::vector<View>& views) {
    std::vector<Node> candidates = peaks(views);
    const float share = 1 / static_cast<float>(views.size());
    for (const View& view : views) {
        const std::vector<NodeScores> scores = view.perception.nodesAt(placesIn(view, candidates));
        for (std::size_t index = 0; index < candidates.size(); ++index) {
            addShare(candidates[index].classes, scores[index].classes, share);
            addShare(candidates[index].turns, scores[index].turns, share);
            candidates[index].height += share * scores[index].height / view.meanZoom();
        }
    }
    std::vector<Node> nodes;
    for (Node& node : candidates) {
        toProbabilities(node.classes);
        toProbabilities(node.turns);
        const auto isSameNode = [&](const Node& other) {
            const bool alike = other.likeliest() == node.likeliest();
            return distance(other.place, node.place) * views[0].meanZoom() <
                   (alike ? tuning::closestLikeNodes : tuning::closestNodes);
        };
        if (node.classes[NoNode] < tuning::mostDoubtOfNode &&
            std::ranges::none_of(nodes, isSameNode)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

void lookCloser(const Plane& ink, std::vector<Node>& nodes) {
    for (Node& node : nodes) {
        const float notGlyph =
            node.classes[NoNode] + node.classes[Corner] + node.classes[RingCircle];
        if (1 - notGlyph < tuning::leastGlyphChance || node.likeliest() == RingCircle) {
            continue;
        }
        std::array<float, nodeClassCount> scores = closeUpScores(ink, node.place, node.height);
        toProbabilities(scores);
        if (std::ranges::max(scores) < tuning::plainClarity) {
            scores = widerOpinion(ink, node);
        }
        scores[NoNode] = scores[Corner];
        for (int kind = 0; kind < nodeClassCount; ++kind) {
            node.classes[kind] = tuning::contextWeight * std::log(node.classes[kind] + 1e-6F) +
                                 tuning::closeUpWeight * std::log(scores[kind] + 1e-6F);
        }
        toProbabilities(node.classes);
    }
}

std::vector<Link> findLinks(const std::vector<View>& views, const std::vector<Node>& nodes) {
    const std::vector<NodePair> candidates = candidatePairs(views[0], nodes);
    std::vector<LinkScores> glance =
        views[0].perception.links(placesIn(views[0], nodes), candidates);
    std::vector<Link> links;
    std::vector<NodePair> bothWays;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        toProbabilities(glance[index]);
        if (1 - glance[index][NoLink] > tuning::faintestLink) {
            const auto [from, to] = candidates[index];
            links.push_back({from, to});
            bothWays.insert(bothWays.end(), {{from, to}, {to, from}});
        }
    }
    const float share = 0.5F / static_cast<float>(views.size());
    for (const View& view : views) {
        const std::vector<LinkScores> scores =
            view.perception.links(placesIn(view, nodes), bothWays);
        for (std::size_t index = 0; index < links.size(); ++index) {
            for (int kind = 0; kind < LinkClassCount; ++kind) {
                links[index].classes[kind] +=
                    share * (scores[2 * index][kind] + scores[2 * index + 1][backwards(kind)]);
            }
        }
    }
    for (Link& link : links) {
        toProbabilities(link.classes);
    }
    return links;
}

int turnsToUpright(const std::vector<Node>& nodes) {
    constexpr std::string_view sameUpsideDown = "HINOSXZ0l";
    std::array<double, 4> evidence{tuning::uprightLead};
    for (const Node& node : nodes) {
        // Without this division, each O and H would vote for upright merely as that is usual.
        std::array<double, 4> odds{};
        std::ranges::transform(node.turns, tuning::turnShares, odds.begin(), std::divides());
        if (node.isSign() ||
            std::ranges::count(sameUpsideDown, node.likeliest(), classOfGlyph) > 0) {
            odds[0] = odds[2] = odds[0] + odds[2];
            odds[1] = odds[3] = odds[1] + odds[3];
        }
        for (int turns = 0; node.isGlyph() && turns < 4; ++turns) {
            evidence[turns] +=
                std::log(odds[turns] / std::ranges::max(odds) + tuning::turnedGlyphFloor);
        }
    }
    return (4 - static_cast<int>(std::ranges::max_element(evidence) - evidence.begin())) % 4;
}

} // namespace locant::vision
