#include "wln/rings/twin_arcs.h"

#include "molecule/kekule.h"
#include "molecule/valence.h"
#include "wln/rings/ring_graph.h"

#include <map>

namespace locant::wln {
namespace {

constexpr int fewestTwins = 7;

/// From one branching point to the next, both included.
std::vector<int> arcFrom(const RingGraph& graph, int start, int next) {
    std::vector<int> arc{start, next};
    while (graph.degree(arc.back()) == 2) {
        const std::vector<int>& around = graph.neighbours[arc.back()];
        arc.push_back(around[around[0] == arc[arc.size() - 2] ? 1 : 0]);
    }
    return arc;
}

bool areAlike(const Molecule& molecule, const std::vector<bool>& resonant, const RingGraph& graph,
              const std::vector<int>& one, const std::vector<int>& other) {
    const auto atomAt = [&](const std::vector<int>& arc, std::size_t at) {
        const AtomIndex index = graph.atoms[arc[at]];
        const Atom& atom = molecule.atom(index);
        return std::tuple(atom.element, atom.charge, atom.isotope, atom.radicalElectrons,
                          hydrogenCount(molecule, index), molecule.degree(index));
    };
    const auto bondBefore = [&](const std::vector<int>& arc, std::size_t at) {
        const BondIndex bond = molecule.bondBetween(graph.atoms[arc[at - 1]], graph.atoms[arc[at]]);
        return resonant[bond] ? -1 : molecule.bond(bond).valence();
    };
    for (std::size_t at = 1; at < one.size(); ++at) {
        const bool isSubstituted = at + 1 < one.size() && molecule.degree(graph.atoms[one[at]]) > 2;
        if (isSubstituted || atomAt(one, at) != atomAt(other, at) ||
            bondBefore(one, at) != bondBefore(other, at)) {
            return false;
        }
    }
    return true;
}

} // namespace

std::vector<TwinArcs> twinArcsOf(const RingGraph& graph, const Molecule& molecule) {
    if (graph.ringCount < fewestTwins) {
        return {};
    }
    std::map<std::tuple<int, int, std::size_t>, std::vector<std::vector<int>>> parallel;
    for (int start = 0; start < graph.size(); ++start) {
        for (const int next : graph.neighbours[start]) {
            if (graph.degree(start) > 2 && graph.degree(next) == 2) {
                if (std::vector<int> arc = arcFrom(graph, start, next); start < arc.back()) {
                    parallel[{start, arc.back(), arc.size()}].push_back(arc);
                }
            }
        }
    }
    std::erase_if(parallel, [](const auto& entry) { return entry.second.size() != 2; });
    if (std::ssize(parallel) < fewestTwins) {
        return {};
    }
    const std::vector<bool> resonant = resonantBonds(molecule);
    std::vector<TwinArcs> twins;
    twins.reserve(parallel.size());
    for (const auto& [ends, arcs] : parallel) {
        twins.push_back({{arcs[0].begin() + 1, arcs[0].end() - 1},
                         {arcs[1].begin() + 1, arcs[1].end() - 1},
                         areAlike(molecule, resonant, graph, arcs[0], arcs[1])});
    }
    return twins;
}

} // namespace locant::wln
