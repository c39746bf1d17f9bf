#include "wln/read/priority.h"

#include "molecule/kekule.h"
#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <functional>

namespace locant::wln {
namespace {

constexpr long long rankingSteps = 2'000'000;
/// Weights are atomic numbers times this, so that means of two or three of them are whole.
constexpr int weightScale = 6;
constexpr int mostLigands = 8;

int weightOf(const Molecule& molecule, AtomIndex atom) {
    return weightScale * atomicNumber(molecule.atom(atom).element);
}

bool hasRingHeteroatomWithDoubleBond(const Molecule& molecule) {
    return std::ranges::any_of(molecule.bonds(), [&](const Bond& bond) {
        return bond.order == BondOrder::Double &&
               std::min(molecule.degree(bond.begin), molecule.degree(bond.end)) > 1 &&
               std::max(weightOf(molecule, bond.begin), weightOf(molecule, bond.end)) >
                   weightScale * atomicNumber(Element::C);
    });
}

} // namespace

/// An atom as reached by one route from the centre.
struct Priorities::Node {
    AtomIndex atom = noAtom;
    int parent = -1;
    /// Nodes of a sphere that have tied so far have the same rank; 0 is the highest.
    int rank = 0;
    /// The weights of its ligands, highest first.
    std::array<int, mostLigands> ligands{};
};

struct Priorities::Branch {
    std::vector<Node> nodes;
    /// The nodes of the outermost sphere, highest first.
    std::vector<int> sphere;

    bool passes(int node, AtomIndex atom) const {
        for (; node >= 0 && nodes[node].atom != atom; node = nodes[node].parent) {
        }
        return node >= 0;
    }
};

Priorities::Priorities(const Molecule& molecule) : molecule_(molecule) {
    if (hasRingHeteroatomWithDoubleBond(molecule)) {
        resonant_ = resonantBonds(molecule);
    }
}

bool Priorities::exhausted() const {
    return steps_ >= rankingSteps;
}

/// In an aromatic ring the duplicate weighs the mean of the atoms that could hold the double bond.
int Priorities::duplicateWeight(AtomIndex atom, Neighbour partner) const {
    if (resonant_.empty() || !resonant_[partner.bond]) {
        return weightOf(molecule_, partner.atom);
    }
    int sum = 0;
    int count = 0;
    for (const Neighbour next : molecule_.neighbours(atom)) {
        sum += resonant_[next.bond] ? weightOf(molecule_, next.atom) : 0;
        count += resonant_[next.bond] ? 1 : 0;
    }
    return sum / count;
}

void Priorities::addLigands(Branch& branch, int parent) {
    Node& node = branch.nodes[parent];
    const AtomIndex from = branch.nodes[node.parent].atom;
    int count = 0;
    const auto add = [&](int weight, int times) {
        for (; times > 0 && count < mostLigands; --times) {
            node.ligands[count++] = weight;
        }
    };
    for (const Neighbour next : molecule_.neighbours(node.atom)) {
        add(weightOf(molecule_, next.atom), next.atom == from ? 0 : 1);
        // The double bonds of sulfoxides and phosphoryl groups count as single.
        const bool expanded =
            periodOf(molecule_.atom(node.atom).element) > 2 && molecule_.degree(node.atom) > 2;
        add(duplicateWeight(node.atom, next),
            expanded ? 0 : molecule_.bond(next.bond).valence() - 1);
    }
    add(weightScale, hydrogenCount(molecule_, node.atom));
    std::sort(node.ligands.begin(), node.ligands.end(), std::greater());
}

/// Moves the branch one sphere outwards.
void Priorities::grow(Branch& branch) {
    std::vector<int> sphere;
    int rank = 0;
    for (std::size_t at = 0; at < branch.sphere.size(); ++at) {
        const int parent = branch.sphere[at];
        const Node node = branch.nodes[parent];
        if (at > 0) {
            const Node& before = branch.nodes[branch.sphere[at - 1]];
            rank += before.rank != node.rank || before.ligands != node.ligands ? 1 : 0;
        }
        for (const Neighbour next : molecule_.neighbours(node.atom)) {
            steps_ += 1 + std::ssize(branch.nodes) / 16;
            if (!branch.passes(parent, next.atom)) {
                sphere.push_back(static_cast<int>(branch.nodes.size()));
                const int lightness = weightScale * elementCount - weightOf(molecule_, next.atom);
                branch.nodes.push_back({next.atom, parent, rank * 1000 + lightness});
                addLigands(branch, sphere.back());
            }
        }
    }
    std::ranges::sort(sphere, [&](int first, int second) {
        const Node& a = branch.nodes[first];
        const Node& b = branch.nodes[second];
        return a.rank != b.rank ? a.rank < b.rank : a.ligands > b.ligands;
    });
    branch.sphere = std::move(sphere);
}

int Priorities::compare(AtomIndex centre, AtomIndex first, AtomIndex second) {
    if (const int by = weightOf(molecule_, first) - weightOf(molecule_, second); by != 0) {
        return by;
    }
    if (molecule_.degree(first) == 1 && molecule_.degree(second) == 1 &&
        bondValence(molecule_, first) == bondValence(molecule_, second)) {
        return hydrogenCount(molecule_, first) - hydrogenCount(molecule_, second);
    }
    Branch a{{{centre}, {first, 0}}, {1}};
    Branch b{{{centre}, {second, 0}}, {1}};
    addLigands(a, 1);
    addLigands(b, 1);
    while (!exhausted() && !(a.sphere.empty() && b.sphere.empty())) {
        const Node phantom;
        for (std::size_t at = 0; at < std::max(a.sphere.size(), b.sphere.size()); ++at) {
            const Node& left = at < a.sphere.size() ? a.nodes[a.sphere[at]] : phantom;
            const Node& right = at < b.sphere.size() ? b.nodes[b.sphere[at]] : phantom;
            if (left.ligands != right.ligands) {
                return left.ligands > right.ligands ? 1 : -1;
            }
        }
        grow(a);
        grow(b);
    }
    return 0;
}

std::optional<std::vector<AtomIndex>> Priorities::ranked(AtomIndex centre, AtomIndex except) {
    std::vector<AtomIndex> ligands;
    for (const Neighbour next : molecule_.neighbours(centre)) {
        if (next.atom == except) {
            continue;
        }
        auto place = ligands.begin();
        for (int order = 1; place != ligands.end(); ++place) {
            order = compare(centre, *place, next.atom);
            if (order == 0) {
                return std::nullopt;
            }
            if (order < 0) {
                break;
            }
        }
        ligands.insert(place, next.atom);
    }
    return ligands;
}

} // namespace locant::wln
