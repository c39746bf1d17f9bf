#include "search/substructure/graph.h"

#include "bridges/rdkit_search.h"
#include "exchange/completion.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"

#include <algorithm>
#include <limits>

namespace locant::substructure {
namespace {

bool fitsSearchGraph(const Molecule& molecule) {
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (molecule.degree(atom) > std::numeric_limits<std::int8_t>::max()) {
            return false;
        }
    }
    constexpr int most = std::numeric_limits<std::uint16_t>::max();
    return heavyAtomCount(molecule) <= limits::heavyAtoms && molecule.atomCount() <= most &&
           2 * molecule.bondCount() <= most;
}

} // namespace

SearchGraph searchGraphOf(const Molecule& molecule) {
    if (!fitsSearchGraph(molecule)) {
        return {};
    }
    Molecule folded = molecule;
    const std::vector<AtomIndex> kept = exchange::foldSpareHydrogens(folded);
    folded.stereo = {};
    SearchGraph graph = bridges::perceivedGraph(folded);
    if (graph.atoms.empty()) {
        return graph;
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (kept[atom] != noAtom) {
            graph.atoms[kept[atom]].source = static_cast<std::uint16_t>(atom);
        }
    }
    std::array<int, elementCount + 1> counts{};
    for (const SearchAtom& atom : graph.atoms) {
        const int element = atom[Fact::Element];
        graph.fingerprint.addAtom(element, ++counts[element]);
        for (SearchLink& link :
             std::span(graph.links).subspan(atom.firstLink, atom[Fact::Degree])) {
            const SearchAtom& other = graph.atoms[link.atom];
            link.sourceBond =
                static_cast<std::uint16_t>(molecule.bondBetween(atom.source, other.source));
            graph.fingerprint.addBond(element, other[Fact::Element], link[Fact::BondKind]);
        }
    }
    return graph;
}

Molecule moleculeOf(const SearchGraph& graph) {
    Molecule molecule;
    for (const SearchAtom& atom : graph.atoms) {
        molecule.addAtom({.element = static_cast<Element>(atom[Fact::Element]),
                          .charge = atom[Fact::Charge],
                          .isotope = atom.isotope,
                          .radicalElectrons = atom.radicalElectrons,
                          .fixedHydrogens = atom[Fact::ImpliedHydrogens]});
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        for (const SearchLink& link : graph.linksOf(atom)) {
            if (link.leavesFromBegin) {
                molecule.addBond(atom, link.atom, link.order);
            }
        }
    }
    return molecule;
}

} // namespace locant::substructure
