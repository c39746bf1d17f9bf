#include "toolkit/search/graph.h"

#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"
#include "toolkit/libraries/rdkit_search.h"
#include "toolkit/text/completion.h"

#include <algorithm>
#include <limits>

namespace locant::toolkit {
namespace {

std::size_t bitFor(int first, int second, int third) {
    constexpr std::uint32_t goldenRatio = 0x9E3779B1;
    return (static_cast<std::uint32_t>((first * 128 + second) * 16 + third) * goldenRatio) >> 24;
}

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

void Fingerprint::addAtom(int element, int nth) {
    constexpr int mostCounted = 8;
    bits_.set(bitFor(element, 127, std::min(nth, mostCounted)));
}

void Fingerprint::addBond(int firstElement, int secondElement, std::optional<int> kind) {
    const auto [lighter, heavier] = std::minmax(firstElement, secondElement);
    bits_.set(bitFor(lighter, heavier, aromaticBond + 1));
    if (kind) {
        bits_.set(bitFor(lighter, heavier, *kind));
    }
}

const SearchLink* SearchGraph::linkBetween(int first, int second) const {
    for (const SearchLink& link : linksOf(first)) {
        if (link.atom == second) {
            return &link;
        }
    }
    return nullptr;
}

SearchGraph searchGraphOf(const Molecule& molecule) {
    if (!fitsSearchGraph(molecule)) {
        return {};
    }
    Molecule folded = molecule;
    const std::vector<AtomIndex> kept = foldSpareHydrogens(folded);
    folded.stereo = {};
    SearchGraph graph = perceivedGraph(folded);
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

} // namespace locant::toolkit
