#include "search/substructure/drawn_query.h"

#include "molecule/valence.h"

#include <algorithm>

namespace locant::substructure {
namespace {

std::string atLeast(char primitive, int least) {
    std::string text;
    for (int value = 0; value < least; ++value) {
        text += std::string(";!") + primitive + std::to_string(value);
    }
    return text;
}

bool admits(const AtomQuery& query, Element element) {
    using enum AtomClass;
    const AtomClass kind = query.atomClass;
    if (kind == None) {
        return query.elements.empty() ||
               (std::ranges::count(query.elements, element) > 0) != query.negated;
    }
    if (element == Element::H) {
        return kind == AnyOrHydrogen || kind == HeteroOrHydrogen || kind == HalogenOrHydrogen ||
               kind == MetalOrHydrogen;
    }
    return kind <= AnyOrHydrogen       ? true
           : kind <= HeteroOrHydrogen  ? element != Element::C
           : kind <= HalogenOrHydrogen ? isHalogen(element)
                                       : isMetal(element);
}

/// As in a molfile, a list of what an atom is not leaves out hydrogen too.
bool admitsHydrogen(const AtomQuery& query) {
    return !query.negated && admits(query, Element::H);
}

/// Names what is admitted, or what is not if that is shorter.
std::string elementsSmarts(const AtomQuery& query) {
    std::string admitted;
    std::string barred;
    for (int number = 1; number <= elementCount; ++number) {
        const auto element = static_cast<Element>(number);
        if (element == Element::H ? admitsHydrogen(query) : admits(query, element)) {
            admitted += ",#" + std::to_string(number);
        } else {
            barred += ";!#" + std::to_string(number);
        }
    }
    return admitted.empty() || barred.size() < admitted.size() ? "*" + barred : admitted.substr(1);
}

/// Says a drawing in SMARTS, an atom or a bond at a time.
class QuerySpeller {
public:
    QuerySpeller(const Molecule& molecule, const SearchGraph& graph, QueryHydrogens hydrogens)
        : molecule_(molecule), graph_(graph), hydrogens_(hydrogens) {}

    /// Welch's "don't care" fills one unit of valence, with a hydrogen or with any bond. A query
    /// atom that may be a hydrogen is as open, since a record's hydrogens are not atoms.
    bool isOpenValence(int atom) const {
        const auto links = graph_.linksOf(atom);
        const Atom& drawn = drawnAtom(atom);
        return graph_.atoms[atom][Fact::Element] == 0 && links.size() == 1 &&
               links[0].order == BondOrder::Single &&
               graph_.atoms[links[0].atom][Fact::Element] != 0 &&
               (drawn.placeholder != Placeholder::Query || admitsHydrogen(*drawn.marks->query));
    }

    std::string atom(int index) const {
        return "[" + kind(index) + conditions(index) + openNeighbours(index) + "]";
    }

    std::string bond(const SearchLink& link) const {
        constexpr std::array kinds{"~", "-", "=", "#", ":"};
        constexpr std::array classes{"", "~", ":", "-,=", "-,:", "=,:"};
        constexpr std::array topologies{"", ";@", ";!@"};
        const BondQuery query = molecule_.bond(link.sourceBond).query;
        return (query.bondClass == BondClass::None ? kinds[link[Fact::BondKind]]
                                                   : classes[static_cast<int>(query.bondClass)]) +
               std::string(topologies[static_cast<int>(query.topology)]);
    }

private:
    const Atom& drawnAtom(int atom) const { return molecule_.atom(graph_.atoms[atom].source); }

    /// Those that are drawn as atoms.
    int drawnHydrogens(int index) const {
        return molecule_.degree(graph_.atoms[index].source) - graph_.atoms[index][Fact::Degree];
    }

    std::string kind(int index) const {
        const SearchAtom& atom = graph_.atoms[index];
        const int charge = atom[Fact::Charge];
        const std::string charged = (charge < 0 ? ";" : ";+") + std::to_string(charge);
        if (atom[Fact::Element] == 0) {
            return elementsSmarts(*drawnAtom(index).marks->query) + (charge != 0 ? charged : "");
        }
        const bool counted = hydrogens_ == QueryHydrogens::Counted;
        const std::string text =
            "#" + std::to_string(atom[Fact::Element]) +
            (atom.isotope != 0 ? ";" + std::to_string(atom.isotope) + "*" : "") +
            (charge != 0 || counted ? charged : "");
        // A query bond leaves open how many hydrogens its atoms have.
        const auto links = graph_.linksOf(index);
        if (counted && std::ranges::none_of(links, [&](const SearchLink& link) {
                return molecule_.bond(link.sourceBond).query.bondClass != BondClass::None;
            })) {
            return text + ";v" + std::to_string(atom[Fact::Valence]) +
                   atLeast('H', atom[Fact::Hydrogens]);
        }
        const bool open = std::ranges::any_of(
            links, [&](const SearchLink& link) { return isOpenValence(link.atom); });
        return text + atLeast('H', drawnHydrogens(index)) +
               atLeast('v', open ? bondValence(molecule_, atom.source) : 0);
    }

    std::string conditions(int index) const {
        /// A molfile's highest counts mean "or more".
        constexpr int manySubstituents = 6;
        constexpr int manyRingBonds = 4;
        const AtomQuery& query = *drawnAtom(index).marks->query;
        const auto counted = [&](char primitive, std::optional<int> count, int drawn, int many) {
            if (!count || *count >= many) {
                return atLeast(primitive, count.value_or(0));
            }
            return ";" +
                   (primitive + std::to_string(*count == AtomQuery::asDrawn ? drawn : *count));
        };
        const SearchAtom& atom = graph_.atoms[index];
        return (query.hydrogens == 0 ? ";H0" : atLeast('H', query.hydrogens.value_or(0))) +
               counted('D', query.substituents, atom[Fact::Degree], manySubstituents) +
               counted('x', query.ringBonds, atom[Fact::RingBonds], manyRingBonds) +
               (query.unsaturated ? ";$(*=,#,:*)" : "") +
               (query.topology == Topology::Ring    ? ";R"
                : query.topology == Topology::Chain ? ";!R"
                                                    : "") +
               (query.smarts.empty() ? "" : ";$(" + query.smarts + ")");
    }

    /// Each neighbour such as "a halogen or hydrogen" is one more hydrogen, or else an atom other
    /// than those that the atom's other neighbours take.
    std::string openNeighbours(int index) const {
        constexpr std::size_t mostChoices = 6;
        std::string others;
        std::vector<std::string> choices;
        for (const SearchLink& link : graph_.linksOf(index)) {
            const std::string branch =
                "(" + bond(link) + "[" + kind(link.atom) + conditions(link.atom) + "])";
            if (!isOpenValence(link.atom)) {
                others += branch;
            } else if (drawnAtom(link.atom).placeholder == Placeholder::Query &&
                       choices.size() < mostChoices) {
                choices.push_back(branch);
            }
        }
        std::string text;
        for (unsigned chosen = 0; !choices.empty() && chosen < 1U << choices.size(); ++chosen) {
            std::string branches = others;
            int hydrogens = drawnHydrogens(index);
            for (std::size_t nth = 0; nth < choices.size(); ++nth) {
                const bool isHydrogen = (chosen >> nth & 1U) != 0;
                hydrogens += isHydrogen ? 1 : 0;
                branches += isHydrogen ? "" : choices[nth];
            }
            text.append(chosen == 0 ? ";" : ",").append("$([*" + atLeast('H', hydrogens) + "]");
            text.append(branches).append(")");
        }
        return text;
    }

    const Molecule& molecule_;
    const SearchGraph& graph_;
    QueryHydrogens hydrogens_;
};

/// Each atom but the first of a part follows a neighbour, and the rarest element leads: a search
/// in this order has the fewest false starts.
std::vector<int> searchOrder(const SearchGraph& graph, const QuerySpeller& speller) {
    std::vector<int> starts;
    for (int atom = 0; atom < std::ssize(graph.atoms); ++atom) {
        if (!speller.isOpenValence(atom)) {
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
            if (listed[atom] || speller.isOpenValence(atom)) {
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
    const SearchGraph graph = searchGraphOf(molecule);
    const QuerySpeller speller(molecule, graph, hydrogens);
    DrawnQuery query;
    std::vector<int> placeOf(graph.atoms.size(), -1);
    for (const int atom : searchOrder(graph, speller)) {
        placeOf[atom] = static_cast<int>(query.atoms.size());
        query.atoms.push_back(speller.atom(atom));
        query.sources.push_back(graph.atoms[atom].source);
        for (const SearchLink& link : graph.linksOf(atom)) {
            if (placeOf[link.atom] >= 0) {
                query.bonds.push_back({placeOf[link.atom], placeOf[atom], speller.bond(link)});
            }
        }
    }
    return query;
}

} // namespace locant::substructure
