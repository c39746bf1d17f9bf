#include "ink/structure/skeleton.h"

#include "ink/geometry/cost.h"
#include "ink/structure/joints.h"
#include "ink/tuning.h"

#include <numeric>

namespace locant::ink {
namespace {

Box anchorOf(const Symbol& label) {
    Box box;
    for (const Letter& letter : label.letters) {
        if (letter.isAnchor) {
            box.include(letter.box);
        }
    }
    return box;
}

double overlapOf(const Box& first, const Box& second) {
    const Box a = first.grown(tuning::graph::thinBox);
    const Box b = second.grown(tuning::graph::thinBox);
    return a.sharedWith(b).area() / std::min(a.area(), b.area());
}

/// Whether `label` was written over `former` after that was finished.
bool overwrites(const Symbol& label, const Symbol& former, const std::vector<Mark>& marks) {
    const auto timeOf = [&](int mark) { return marks[mark].trace->stroke; };
    const double sizes = label.letters.front().box.size() / former.letters.front().box.size();
    return !label.readings.empty() &&
           overlapOf(label.box, former.box) > tuning::graph::overwritingOverlap &&
           sizes > tuning::graph::overwritingSize &&
           timeOf(std::ranges::min(label.marks, {}, timeOf)) >
               timeOf(std::ranges::max(former.marks, {}, timeOf));
}

void addLabels(Skeleton& skeleton, const Scene& scene, const std::vector<Mark>& marks) {
    for (const Symbol* label : scene.symbols) {
        if (label->kind != Symbol::Kind::Label) {
            continue;
        }
        bool overwritten = false;
        double crowding = 0;
        for (const Symbol* other : scene.symbols) {
            if (other == label || other->kind != label->kind ||
                !other->box.grown(tuning::graph::crowdingReach).meets(label->box)) {
                continue;
            }
            overwritten = overwritten || overwrites(*other, *label, marks);
            if (!overwrites(*label, *other, marks)) {
                crowding += tuning::graph::crowdingCost +
                            tuning::graph::overlapCost * overlapOf(label->box, other->box);
            }
        }
        skeleton.cost += overwritten ? tuning::graph::overwritingCost + label->cost : crowding;
        if (!overwritten) {
            skeleton.nodes.push_back({anchorOf(*label).centre(), label});
        }
    }
}

/// A new label takes the atom that it covers, or else the end of a chain that leads to it.
void addSites(Skeleton& skeleton, const Scene& scene, const Molecule& existing) {
    const std::size_t labels = skeleton.nodes.size();
    for (const Backdrop::Site* site : scene.sites) {
        skeleton.nodes.push_back({site->position, nullptr, site});
    }
    for (std::size_t index = 0; index < labels; ++index) {
        Node& written = skeleton.nodes[index];
        const auto costOf = [&](const Node& node) {
            double cost =
                costAbove(written.label->box.distanceTo(node.position),
                          node.site->labelled ? tuning::graph::offLabel : tuning::graph::offCorner);
            if (!node.site->labelled && existing.degree(node.site->atom) == 1) {
                const Point outward =
                    existing.atom(node.site->atom).position -
                    existing.atom(existing.neighbours(node.site->atom).front().atom).position;
                cost =
                    std::min(cost, aimingCost({node.position, {}, unit(outward)}, *written.label));
            }
            return cost +
                   tuning::graph::siteDistanceCost * distance(node.position, written.position);
        };
        const auto best = std::ranges::min_element(skeleton.nodes.begin() + labels,
                                                   skeleton.nodes.end(), {}, costOf);
        if (best != skeleton.nodes.end() && costOf(*best) < tuning::graph::worstSite) {
            skeleton.cost += costOf(*best);
            written.site = best->site;
            skeleton.nodes.erase(best);
        }
    }
}

void addCharge(Skeleton& skeleton, const Symbol& sign) {
    const auto costOf = [&](const Node& node) {
        const bool lettered =
            node.label != nullptr || (node.site != nullptr && node.site->labelled);
        const Box box =
            node.label != nullptr
                ? node.label->box
                : Box::around(node.position).grown(lettered ? tuning::graph::printedLetter : 0.0);
        const double gap = box.distanceTo(sign.box.centre()) - sign.box.size() / 2;
        const double height = node.position.y - sign.box.centre().y;
        // A dash level with a letter is a bond or part of the letter; a minus stands higher.
        return (lettered          ? 0
                : sign.charge > 0 ? tuning::graph::plusAtCornerCost
                                  : tuning::graph::minusAtCornerCost) +
               gap + costOutside(gap, tuning::graph::signGap) +
               (lettered ? std::min(tuning::graph::lowSignCost,
                                    costOutside(height, tuning::graph::signHeight))
                         : 0);
    };
    const auto bearer = std::ranges::min_element(skeleton.nodes, {}, costOf);
    if (bearer == skeleton.nodes.end() || costOf(*bearer) > tuning::graph::worstBearer) {
        skeleton.cost += unreadCost;
        skeleton.strays.push_back(&sign);
        return;
    }
    skeleton.cost += costOf(*bearer) + (bearer->charge != 0 ? tuning::graph::secondSignCost : 0);
    bearer->charge += sign.charge;
}

/// From the letter nearest to the bond, so that a long label does not make its bond long.
Point placeFor(const Node& node, const BondEnd& end) {
    if (node.label == nullptr || node.label->letters.size() == 1) {
        return node.position;
    }
    const auto gap = [&](const Letter& letter) { return letter.box.distanceTo(end.at); };
    return std::ranges::min(node.label->letters, {}, gap).box.centre();
}

double costOfBonds(const Skeleton& skeleton) {
    struct Spoke {
        int node;
        int other;
        Point heading;
    };
    std::vector<Spoke> spokes;
    spokes.reserve(2 * skeleton.bundles.size());
    double cost = 0;
    for (int index = 0; index < std::ssize(skeleton.bundles); ++index) {
        const Bundle& bundle = skeleton.bundles[index];
        const auto& [from, to] = skeleton.joints[index];
        if (from == to) {
            cost += tuning::graph::patchCost;
            continue;
        }
        spokes.push_back({from, to, -bundle.ends[0].outward});
        spokes.push_back({to, from, -bundle.ends[1].outward});
        const double span = std::log(spanOf(skeleton, index) + 1e-9);
        cost +=
            bundle.cost + tuning::graph::bondCost +
            std::min(tuning::graph::worstLengthCost, costOutside(span, tuning::graph::bondLength));
        const auto isLoose = [&](const Node& node) { return node.degree == 1 && !node.label; };
        if (isLoose(skeleton.nodes[from]) && isLoose(skeleton.nodes[to])) {
            cost += tuning::graph::loneBondCost;
        }
        const Point middle = (bundle.ends[0].at + bundle.ends[1].at) / 2;
        for (const Node& node : skeleton.nodes) {
            if (node.label == nullptr) {
                break;
            }
            const auto covers = [&](const Letter& letter) { return letter.box.contains(middle); };
            cost += std::ranges::any_of(node.label->letters, covers)
                        ? tuning::graph::bondUnderLetterCost
                        : 0;
        }
    }
    std::ranges::sort(spokes, {}, &Spoke::node);
    for (auto a = spokes.begin(); a != spokes.end(); ++a) {
        for (auto b = a + 1; b != spokes.end() && b->node == a->node; ++b) {
            const Node& node = skeleton.nodes[a->node];
            if (node.label == nullptr && node.site == nullptr && node.valence == 2 &&
                dot(a->heading, b->heading) < tuning::graph::straightCosine) {
                cost += tuning::graph::straightCornerCost;
            }
            cost +=
                a->other == b->other
                    ? tuning::graph::twinBondCost
                    : std::min(tuning::graph::worstAngleCost,
                               costAbove(dot(a->heading, b->heading), tuning::graph::angleCosine));
        }
    }
    return cost;
}

int countPieces(const Skeleton& skeleton) {
    std::vector<int> piece(skeleton.nodes.size());
    std::iota(piece.begin(), piece.end(), 0);
    const auto pieceOf = [&](int node) {
        while (piece[node] != node) {
            node = piece[node] = piece[piece[node]];
        }
        return node;
    };
    int count = static_cast<int>(
        std::ranges::count_if(skeleton.nodes, [](const Node& node) { return node.degree > 0; }));
    for (const auto& [from, to] : skeleton.joints) {
        count -= pieceOf(from) != pieceOf(to) ? 1 : 0;
        piece[pieceOf(from)] = pieceOf(to);
    }
    return count;
}

double costOfAtom(const Node& node, const Molecule& existing) {
    if (node.label != nullptr) {
        double least = node.label->readings.empty() ? 0 : Box::far;
        for (const LabelReading& reading : node.label->readings) {
            least = std::min(least, readingCost(node, reading));
        }
        return least + (node.degree == 0 ? tuning::graph::loneLabelCost : 0);
    }
    Atom atom = node.site != nullptr ? existing.atom(node.site->atom) : Atom{};
    atom.charge += node.charge;
    return valenceCost(atom, node.valence) + (node.degree == 1 ? tuning::graph::looseEndCost : 0);
}

} // namespace

double readingCost(const Node& node, const LabelReading& reading) {
    return reading.cost + valenceCost(*reading.spelling, node.valence, node.charge);
}

double spanOf(const Skeleton& skeleton, int bundle) {
    const auto& [from, to] = skeleton.joints[bundle];
    const auto& ends = skeleton.bundles[bundle].ends;
    return distance(placeFor(skeleton.nodes[from], ends[0]), placeFor(skeleton.nodes[to], ends[1]));
}

bool isStub(const Skeleton& skeleton, int bundle) {
    const auto& [from, to] = skeleton.joints[bundle];
    return from == to || spanOf(skeleton, bundle) < tuning::graph::shortestBond;
}

Skeleton skeletonOf(const Scene& scene, const std::vector<Mark>& marks, const Molecule& existing) {
    Skeleton skeleton{.bundles = bundlesOf(scene.lines)};
    addLabels(skeleton, scene, marks);
    addSites(skeleton, scene, existing);
    joinEnds(skeleton, existing);
    for (std::size_t index = 0; index < skeleton.bundles.size(); ++index) {
        const Bundle& bundle = skeleton.bundles[index];
        const int before = bundle.existing == noBond ? 1 : existing.bond(bundle.existing).valence();
        if (skeleton.joints[index][0] == skeleton.joints[index][1]) {
            continue;
        }
        for (const int node : skeleton.joints[index]) {
            skeleton.nodes[node].valence += before + bundle.strands - 1;
            ++skeleton.nodes[node].degree;
        }
    }
    for (const Symbol* symbol : scene.symbols) {
        skeleton.cost += symbol->cost;
        if (symbol->kind == Symbol::Kind::Charge) {
            addCharge(skeleton, *symbol);
        }
    }
    skeleton.cost +=
        costOfBonds(skeleton) + tuning::graph::pieceCost * std::max(0, countPieces(skeleton) - 1);
    for (const Node& node : skeleton.nodes) {
        skeleton.cost += costOfAtom(node, existing);
    }
    return skeleton;
}

} // namespace locant::ink
