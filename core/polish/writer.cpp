#include "polish/polish.h"

#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/valence.h"
#include "polish/atom_symbol.h"
#include "polish/spelling.h"

#include <algorithm>

namespace locant::polish {
namespace {

std::optional<Problem> unwritable(const Molecule& molecule, AtomIndex startAtom) {
    if (molecule.empty()) {
        return Problem{"there is no structure to write"};
    }
    if (startAtom != noAtom && (startAtom < 0 || startAtom >= molecule.atomCount())) {
        return Problem{"there is no atom " + std::to_string(startAtom + 1LL) +
                       " to start at: the structure has " + std::to_string(molecule.atomCount())};
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (countedBonds(molecule, atom) + hydrogenCount(molecule, atom) > highestValence) {
            return Problem{"a symbol can have at most " + std::to_string(highestValence) +
                           " bonds"};
        }
    }
    return limits::sizeFault(heavyAtomCount(molecule));
}

Result<Writing> finished(Result<Writing> writing, const Molecule& molecule) {
    if (!writing) {
        return writing;
    }
    if (std::optional<Problem> problem = limits::lengthFault(writing->text.size())) {
        return *problem;
    }
    writing->atomSpans.resize(molecule.atomCount());
    if (!molecule.stereo.empty() || std::ranges::any_of(molecule.bonds(), [](const Bond& bond) {
            return bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed;
        })) {
        writing->warnings.push_back({"the Polish notations hold no stereo, so it is left out"});
    }
    return writing;
}

/// The compound's atom for each atom of the query but its hydrogens and stars.
std::vector<AtomIndex> imageOf(const Cipher& query, const std::vector<AtomIndex>& matched) {
    Molecule folded = query.molecule;
    std::vector<AtomIndex> image = foldHydrogens(folded);
    for (AtomIndex& atom : image) {
        const bool known = atom != noAtom && atom < std::ssize(matched) &&
                           folded.atom(atom).element != Element::None;
        atom = known ? matched[atom] : noAtom;
    }
    return image;
}

/// Makes each matched atom take its arguments as the query does, ahead of any others.
void followQuery(Graph& graph, const Cipher& query, const std::vector<AtomIndex>& image) {
    std::vector<int> settled(graph.molecule.atomCount());
    for (const Term& term : query.terms) {
        if (term.functor == noAtom || image[term.functor] == noAtom) {
            continue;
        }
        const AtomIndex functor = image[term.functor];
        const bool hydrogen = query.molecule.atom(term.argument.atom).element == Element::H;
        std::vector<Neighbour>& arguments = graph.arguments[functor];
        const auto next = arguments.begin() + settled[functor];
        const auto wanted = std::find_if(next, arguments.end(), [&](const Neighbour& neighbour) {
            return hydrogen ? graph.molecule.atom(neighbour.atom).element == Element::H
                            : neighbour.atom == image[term.argument.atom];
        });
        if (wanted != arguments.end()) {
            if (!term.closesRing) {
                graph.entrances[wanted->atom] = wanted->bond;
            }
            std::rotate(next, wanted, wanted + 1);
            ++settled[functor];
        }
    }
}

} // namespace

Result<Writing> write(const Molecule& molecule, Dialect dialect, const WriteOptions& options) {
    if (std::optional<Problem> problem = unwritable(molecule, options.startAtom)) {
        return *problem;
    }
    const Graph graph = dialect == Dialect::Eisman && molecule.hasLayout ? drawnGraph(molecule)
                                                                         : canonicalGraph(molecule);
    const std::vector<Term> path = pathThrough(graph, options.startAtom);
    return finished(dialect == Dialect::HizMatrix
                        ? spellMatrix(graph, path, options.startAtom)
                        : spellCipher(graph, path, dialect, options.parentheses),
                    molecule);
}

Result<Writing> writeFromMatch(const Molecule& compound, std::string_view query,
                               const std::vector<AtomIndex>& matched) {
    const Result<Cipher> pattern = decipher(query, Dialect::Welch);
    if (!pattern) {
        return pattern.problem();
    }
    if (std::optional<Problem> problem = unwritable(compound, noAtom)) {
        return *problem;
    }
    const std::vector<AtomIndex> image = imageOf(*pattern, matched);
    std::vector<BondIndex> doubles;
    for (const Bond& bond : pattern->molecule.bonds()) {
        if (bond.order == BondOrder::Double && image[bond.begin] != noAtom &&
            image[bond.end] != noAtom) {
            doubles.push_back(compound.bondBetween(image[bond.begin], image[bond.end]));
        }
    }
    Graph graph = canonicalGraph(compound, doubles);
    followQuery(graph, *pattern, image);
    const auto first = std::ranges::find_if(image, [](AtomIndex atom) { return atom != noAtom; });
    AtomIndex start = first == image.end() ? noAtom : *first;
    // A query that begins with a hydrogen begins at one of those of its first matched atom.
    if (start != noAtom && pattern->molecule.atom(0).element == Element::H) {
        for (const Neighbour& neighbour : graph.arguments[*first]) {
            const bool unclaimed = graph.molecule.atom(neighbour.atom).element == Element::H &&
                                   graph.entrances[neighbour.atom] == noBond;
            start = unclaimed ? neighbour.atom : start;
        }
    }
    return finished(spellCipher(graph, pathThrough(graph, start), Dialect::Welch, false), compound);
}

} // namespace locant::polish
