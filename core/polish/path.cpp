#include "polish/path.h"

#include "molecule/canonical.h"
#include "molecule/hydrogens.h"
#include "molecule/kekule.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace locant::polish {
namespace {

Graph graphOf(Molecule molecule) {
    unfoldHydrogens(molecule);
    Graph graph{.ranks = canonicalRanks(molecule)};
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const Neighbours neighbours = molecule.neighbours(atom);
        graph.arguments.emplace_back(neighbours.begin(), neighbours.end());
    }
    graph.entrances.assign(molecule.atomCount(), noBond);
    graph.molecule = std::move(molecule);
    return graph;
}

/// Places the double bonds anew on a copy whose atoms and bonds are in the order of their ranks.
void chooseKekuleForm(Graph& graph, const std::vector<BondIndex>& preferred) {
    const std::vector<bool> resonant = resonantBonds(graph.molecule);
    std::vector<std::tuple<bool, int, int, BondIndex>> bonds;
    for (BondIndex index = 0; index < graph.molecule.bondCount(); ++index) {
        const Bond& bond = graph.molecule.bond(index);
        if (resonant[index]) {
            const auto [low, high] = std::minmax(graph.ranks[bond.begin], graph.ranks[bond.end]);
            bonds.emplace_back(std::ranges::count(preferred, index) == 0, low, high, index);
        }
    }
    std::ranges::sort(bonds);
    Molecule ranked;
    while (ranked.atomCount() < graph.molecule.atomCount()) {
        ranked.addAtom({});
    }
    std::vector<BondIndex> candidates;
    candidates.reserve(bonds.size());
    for (const auto& [later, low, high, index] : bonds) {
        candidates.push_back(ranked.addBond(low, high));
    }
    placeDoubleBonds(ranked, candidates);
    for (const BondIndex bond : candidates) {
        graph.molecule.bond(std::get<3>(bonds[bond])).order = ranked.bond(bond).order;
    }
}

void walkPart(const Graph& graph, AtomIndex start, std::vector<bool>& written,
              std::vector<Term>& path) {
    std::vector<Term> pending{{.argument = {start}}};
    while (!pending.empty()) {
        Term term = pending.back();
        pending.pop_back();
        const auto [atom, bond] = term.argument;
        const BondIndex entrance = graph.entrances[atom];
        term.closesRing = written[atom] || (entrance != noBond && entrance != bond);
        path.push_back(term);
        if (term.closesRing) {
            continue;
        }
        written[atom] = true;
        std::vector<Neighbour> arguments = graph.arguments[atom];
        const auto arrival = std::ranges::find(arguments, bond, &Neighbour::bond);
        if (arrival != arguments.end()) {
            const auto next = arguments.erase(arrival);
            std::ranges::rotate(arguments, graph.clockwise ? next : arguments.begin());
        }
        std::ranges::reverse(arguments);
        for (const Neighbour& next : arguments) {
            pending.push_back({.functor = atom, .argument = next, .depth = term.depth + 1});
        }
    }
}

} // namespace

Graph canonicalGraph(Molecule molecule, const std::vector<BondIndex>& preferredDoubles) {
    Graph graph = graphOf(std::move(molecule));
    chooseKekuleForm(graph, preferredDoubles);
    // Hydrogens come first, as in the papers, and open ends last, as Welch's search needs.
    for (std::vector<Neighbour>& arguments : graph.arguments) {
        std::ranges::sort(arguments, {}, [&](const Neighbour& neighbour) {
            const Element element = graph.molecule.atom(neighbour.atom).element;
            return std::tuple(element == Element::None, graph.ranks[neighbour.atom]);
        });
    }
    return graph;
}

Graph drawnGraph(Molecule molecule) {
    Graph graph = graphOf(std::move(molecule));
    graph.clockwise = true;
    for (AtomIndex atom = 0; atom < graph.molecule.atomCount(); ++atom) {
        std::ranges::stable_sort(graph.arguments[atom], {}, [&](const Neighbour& neighbour) {
            return angleOf(graph.molecule.atom(neighbour.atom).position -
                           graph.molecule.atom(atom).position);
        });
    }
    return graph;
}

std::vector<Term> pathThrough(const Graph& graph, AtomIndex startAtom) {
    std::vector<AtomIndex> starts(graph.molecule.atomCount());
    std::iota(starts.begin(), starts.end(), 0);
    std::ranges::sort(starts, {}, [&](AtomIndex atom) {
        return std::tuple(atom != startAtom, graph.molecule.atom(atom).element <= Element::H,
                          graph.molecule.degree(atom) == 0, graph.ranks[atom]);
    });
    std::vector<Term> path;
    std::vector<bool> written(starts.size());
    for (const AtomIndex start : starts) {
        if (!written[start]) {
            walkPart(graph, start, written, path);
        }
    }
    return path;
}

} // namespace locant::polish
