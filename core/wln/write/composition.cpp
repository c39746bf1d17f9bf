#include "wln/write/composition.h"

#include "wln/write/branch_writer.h"

#include <algorithm>
#include <climits>
#include <tuple>

namespace locant::wln {
namespace {

using DescribedSystems = std::vector<std::optional<DescribedSystem>>;

struct Component {
    PhraseId notation = -1;
    const DescribedSystem* senior = nullptr;
    bool organic = false;
    bool water = false;
};

/// The senior ring system if there is one, and among equals the ends of the main chain.
std::vector<int> startingNodes(const std::vector<int>& component, const SymbolTree& tree,
                               const DescribedSystems& described) {
    Narrowing starts;
    std::ranges::copy_if(component, std::back_inserter(starts.left), [&](int node) {
        return tree.nodes()[node].kind == SymbolTree::Kind::Rings;
    });
    if (starts.left.empty()) {
        std::ranges::copy_if(component, std::back_inserter(starts.left),
                             [&](int node) { return tree.nodes()[node].linkCount < 2; });
        starts.keepLeast(
            "longest chain", [&](int node) { return tree.reachFrom(node); },
            [](const Reach& a, const Reach& b) { return b <=> a; });
    } else {
        starts.keepLeast(
            "senior system", [](int node) { return node; },
            [&](int a, int b) { return described[b]->compareSeniority(*described[a]); });
        starts.keepLeast("end of the chain of rings",
                         [&](int node) { return -tree.reachFrom(node).rings; });
    }
    return std::move(starts.left);
}

bool isOrganic(const Molecule& molecule, const SymbolTree::Node& node) {
    return node.kind != SymbolTree::Kind::Atom || molecule.atom(node.value).element == Element::C;
}

bool isWater(const Symbols& symbols, const SymbolTree::Node& node) {
    return node.kind == SymbolTree::Kind::Atom && symbols.atoms[node.value].letters == "Q" &&
           symbols.atoms[node.value].hydrogens == 1;
}

/// Organic components first, by their ring systems, and water last; else the latest first.
bool comesFirst(const Component& first, const Component& second, const PhraseBook& phrases) {
    const auto kindOf = [](const Component& component) {
        return std::tuple(component.senior != nullptr, component.organic, !component.water);
    };
    std::strong_ordering order = kindOf(first) <=> kindOf(second);
    if (order == 0 && first.senior != nullptr) {
        order = first.senior->compareSeniority(*second.senior);
    }
    return (order != 0 ? order : phrases.compare(first.notation, second.notation)) > 0;
}

CitedSystem explainBenzene(const Molecule& molecule, const RingSystem& ring,
                           const PathChoice& choice) {
    CitedSystem cited{.system = ring, .shape = singleRingShape(6), .equivalentPaths = 12};
    cited.atoms = pathRound(atomsRound(molecule, ring), choice.path / 2, choice.path % 2 == 1);
    appendLetters(cited.description, "R");
    const auto substituents = std::ranges::count_if(
        ring.atoms, [&](AtomIndex atom) { return molecule.degree(atom) > 2; });
    cited.decidingRule = substituents == 0 ? ""
                         : substituents == 1
                             ? "A is the atom that joins the chain"
                             : "A where the chain enters, then lowest locants in the order cited";
    return cited;
}

CitedSystem explainRings(const RingSystem& rings, const DescribedSystem& system,
                         const PathChoice& choice) {
    const SkeletonPaths& skeleton = system.skeleton();
    const LocantPath& path = skeleton.paths[choice.path];
    CitedSystem cited{rings, skeleton.shapes[path.shape], path.atoms, system.description()};
    const bool single = cited.shape.rings.size() == 1;
    cited.equivalentPaths = single ? 2 * cited.shape.size()
                                   : static_cast<int>(std::min<long long>(
                                         std::ssize(skeleton.paths) * skeleton.copies, INT_MAX));
    if (choice.decision.runnerUp >= 0) {
        cited.decidingRule = choice.decision.rule;
        cited.runnerUp = system.descriptionAlong(skeleton.paths[choice.decision.runnerUp]);
    } else {
        cited.decidingRule = skeleton.decidingRule;
        cited.runnerUp = skeleton.runnerUp ? system.descriptionAlong(*skeleton.runnerUp) : Pieces();
    }
    return cited;
}

} // namespace

Composer::Composer(const Molecule& molecule, bool explainsChoices)
    : molecule_(molecule), explainsChoices_(explainsChoices), systems_(ringSystems(molecule)),
      searched_(systems_.size()) {}

Result<SkeletonPaths> Composer::skeletonOf(int index, const Symbols& symbols) {
    const RingSystem& system = systems_[index];
    if (system.ringCount() == 1) {
        constexpr std::size_t largestExplained = 200;
        const bool everyStart = explainsChoices_ && system.atoms.size() <= largestExplained;
        return singleRingPaths(molecule_, system, symbols, everyStart, budget_);
    }
    if (!searched_[index]) {
        const RingGraph graph(molecule_, system);
        Result<SkeletonPaths> paths = searchPaths(graph, false, budget_);
        if (!paths) {
            return paths;
        }
        searched_[index] = *std::move(paths);
        // The runner-up costs more to find, and is gone without rather than refuse the system.
        if (explainsChoices_) {
            if (Result<SkeletonPaths> explained = searchPaths(graph, true, runnerUpBudget_)) {
                searched_[index] = *std::move(explained);
            }
        }
    }
    return *searched_[index];
}

Result<Composition> Composer::compose(Explicitness explicitness) {
    const Symbols symbols = assignSymbols(molecule_, systems_, explicitness);
    const SymbolTree tree(molecule_, systems_, symbols);
    DescribedSystems described(systems_.size());
    for (int index = 0; index < static_cast<int>(systems_.size()); ++index) {
        if (tree.nodes()[index].kind == SymbolTree::Kind::Rings) {
            Result<SkeletonPaths> skeleton = skeletonOf(index, symbols);
            if (!skeleton) {
                return skeleton.problem();
            }
            described[index].emplace(molecule_, systems_[index], symbols, explicitness,
                                     *std::move(skeleton));
        }
    }
    BranchWriter writer(molecule_, systems_, symbols, tree, described, budget_);
    const PhraseBook& phrases = writer.phrases();
    std::vector<Component> components;
    for (const std::vector<int>& nodes : tree.components()) {
        Component& component = components.emplace_back();
        for (const int start : startingNodes(nodes, tree, described)) {
            const std::optional<PhraseId> notation = writer.notationFrom(start);
            if (!notation) {
                return budgetProblem();
            }
            if (component.notation < 0 || phrases.compare(*notation, component.notation) > 0) {
                component.notation = *notation;
            }
            if (tree.nodes()[start].kind == SymbolTree::Kind::Rings) {
                component.senior = &*described[start];
            }
        }
        component.organic = std::ranges::any_of(
            nodes, [&](int node) { return isOrganic(molecule_, tree.nodes()[node]); });
        component.water = isWater(symbols, tree.nodes()[nodes.front()]);
    }
    std::ranges::sort(components, [&](const Component& a, const Component& b) {
        return comesFirst(a, b, phrases);
    });
    Composition composition;
    for (const Component& component : components) {
        for (const Piece& piece :
             composition.components.emplace_back(phrases.flattened(component.notation))) {
            if (explainsChoices_ && piece.role == Role::RingStart) {
                const PathChoice& choice = writer.choices()[piece.value];
                composition.systems.push_back(
                    described[choice.system]
                        ? explainRings(systems_[choice.system], *described[choice.system], choice)
                        : explainBenzene(molecule_, systems_[choice.system], choice));
            }
        }
    }
    return composition;
}

} // namespace locant::wln
