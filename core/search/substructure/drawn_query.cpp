#include "search/substructure/drawn_query.h"

#include "molecule/valence.h"

#include <algorithm>

namespace locant::substructure {
namespace {

/// Welch's "don't care": it fills one unit of valence, with a hydrogen or with any bond.
bool isOpenValence(const SearchGraph& graph, int atom) {
    const auto links = graph.linksOf(atom);
    return graph.atoms[atom][Fact::Element] == 0 && links.size() == 1 &&
           links[0].order == BondOrder::Single && graph.atoms[links[0].atom][Fact::Element] != 0;
}

std::string atLeast(char primitive, int least) {
    std::string text;
    for (int value = 0; value < least; ++value) {
        text += std::string(";!") + primitive + std::to_string(value);
    }
    return text;
}

std::string atomSmarts(const Molecule& molecule, const SearchGraph& graph, int index,
                       QueryHydrogens hydrogens) {
    const SearchAtom& atom = graph.atoms[index];
    if (atom[Fact::Element] == 0) {
        return "*";
    }
    const bool counted = hydrogens == QueryHydrogens::Counted;
    std::string text = "[#" + std::to_string(atom[Fact::Element]);
    if (atom.isotope != 0) {
        text += ";" + std::to_string(atom.isotope) + "*";
    }
    if (const int charge = atom[Fact::Charge]; charge != 0 || counted) {
        text += (charge < 0 ? ";" : ";+") + std::to_string(charge);
    }
    if (counted) {
        return text + ";v" + std::to_string(atom[Fact::Valence]) +
               atLeast('H', atom[Fact::Hydrogens]) + "]";
    }
    // Hydrogens that were drawn as atoms must be there.
    const int drawn = molecule.degree(atom.source) - atom[Fact::Degree];
    const bool open = std::ranges::any_of(graph.linksOf(index), [&](const SearchLink& link) {
        return isOpenValence(graph, link.atom);
    });
    return text + atLeast('H', drawn) +
           atLeast('v', open ? bondValence(molecule, atom.source) : 0) + "]";
}

/// Each atom but the first of a part follows a neighbour, and the rarest element leads: a search
/// in this order has the fewest false starts.
std::vector<int> searchOrder(const SearchGraph& graph) {
    std::vector<int> starts;
    for (int atom = 0; atom < std::ssize(graph.atoms); ++atom) {
        if (!isOpenValence(graph, atom)) {
            starts.push_back(atom);
        }
    }
    std::ranges::stable_sort(starts, std::greater(),
                             [&](int atom) { return graph.atoms[atom][Fact::Element]; });
    std::vector<int> order;
    std::vector<bool> listed(graph.atoms.size());
    for (const int start : starts) {
        for (std::vector<int> waiting{start}; !waiting.empty();) {
            const int atom = waiting.back();
            waiting.pop_back();
            if (listed[atom] || isOpenValence(graph, atom)) {
                continue;
            }
            listed[atom] = true;
            order.push_back(atom);
            for (const SearchLink& link : graph.linksOf(atom)) {
                waiting.push_back(link.atom);
            }
        }
    }
    return order;
}

} // namespace

DrawnQuery drawnQuery(const Molecule& molecule, QueryHydrogens hydrogens) {
    constexpr std::array bondSmarts{"~", "-", "=", "#", ":"};
    const SearchGraph graph = searchGraphOf(molecule);
    DrawnQuery query;
    std::vector<int> placeOf(graph.atoms.size(), -1);
    for (const int atom : searchOrder(graph)) {
        placeOf[atom] = static_cast<int>(query.atoms.size());
        query.atoms.push_back(atomSmarts(molecule, graph, atom, hydrogens));
        query.sources.push_back(graph.atoms[atom].source);
        for (const SearchLink& link : graph.linksOf(atom)) {
            if (placeOf[link.atom] >= 0) {
                query.bonds.push_back(
                    {placeOf[link.atom], placeOf[atom], bondSmarts[link[Fact::BondKind]]});
            }
        }
    }
    return query;
}

} // namespace locant::substructure
