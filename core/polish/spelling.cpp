#include "polish/spelling.h"

#include "molecule/hydrogens.h"
#include "molecule/valence.h"
#include "polish/atom_symbol.h"

#include <algorithm>

namespace locant::polish {
namespace {

std::string symbolAt(const Molecule& molecule, AtomIndex atom) {
    return spell(
        {molecule.atom(atom), countedBonds(molecule, atom) + hydrogenCount(molecule, atom)});
}

std::string_view bondSign(const Molecule& molecule, const Term& term, Dialect dialect) {
    if (term.functor == noAtom) {
        return "";
    }
    const Bond& bond = molecule.bond(term.argument.bond);
    switch (bond.order) {
    case BondOrder::Coordinate:
        return bond.begin == term.functor ? ">" : "<";
    case BondOrder::Double:
        return dialect == Dialect::Hiz ? "2" : "d";
    case BondOrder::Triple:
        return dialect == Dialect::Hiz ? "3" : "t";
    default:
        return "";
    }
}

bool isOpenEnd(const Molecule& molecule, const Term& term) {
    return term.functor != noAtom && symbolAt(molecule, term.argument.atom) == "[*]";
}

void appendAtom(Writing& writing, AtomIndex atom, const std::string& symbol) {
    const int begin = static_cast<int>(writing.text.size());
    writing.text += symbol;
    writing.atomSpans[atom] = {begin, static_cast<int>(writing.text.size())};
}

bool endsInDigit(const std::string& text) {
    return !text.empty() && text.back() >= '0' && text.back() <= '9';
}

} // namespace

Writing spellCipher(const Graph& graph, const std::vector<Term>& path, Dialect dialect,
                    bool parentheses) {
    const Molecule& molecule = graph.molecule;
    Writing writing{.atomSpans = std::vector<Span>(molecule.atomCount())};
    std::string& text = writing.text;
    std::vector<int> atomNumber(molecule.atomCount());
    std::vector<int> breakLabel(molecule.bondCount());
    int atoms = 0;
    int breaks = 0;
    int depth = 0;
    const auto nest = [&](int wanted) {
        if (parentheses && dialect != Dialect::Hiz) {
            text.append(std::abs(wanted - depth), wanted > depth ? '(' : ')');
        }
        depth = wanted;
    };
    for (const Term& term : path) {
        const auto [atom, bond] = term.argument;
        // Only Welch marks both ends of a ring bond.
        if (term.closesRing && breakLabel[bond] > 0 && dialect != Dialect::Welch) {
            continue;
        }
        nest(term.depth);
        if (!text.empty()) {
            text += dialect == Dialect::Hiz ? (term.depth == 0 ? " . " : " ")
                                            : (term.depth == 0 ? "." : "");
        }
        text += bondSign(molecule, term, dialect);
        if (!term.closesRing) {
            const bool open = isOpenEnd(molecule, term);
            atomNumber[atom] = open && dialect == Dialect::Hiz ? 0 : ++atoms;
            appendAtom(writing, atom,
                       open ? std::string(1, openBondSign(dialect)) : symbolAt(molecule, atom));
            continue;
        }
        breakLabel[bond] = breakLabel[bond] > 0 ? breakLabel[bond] : ++breaks;
        text += dialect == Dialect::Welch ? "b"
                : dialect == Dialect::Hiz ? "X"
                : endsInDigit(text)       ? ","
                                          : "";
        text += std::to_string(dialect == Dialect::Welch ? breakLabel[bond] : atomNumber[atom]);
    }
    nest(0);
    return writing;
}

Result<Writing> spellMatrix(const Graph& graph, const std::vector<Term>& path,
                            AtomIndex startAtom) {
    Molecule folded = graph.molecule;
    const std::vector<AtomIndex> newIndex = foldHydrogens(folded);
    std::vector<AtomIndex> columns;
    for (const Term& term : path) {
        if (!term.closesRing && newIndex[term.argument.atom] != noAtom) {
            columns.push_back(term.argument.atom);
        }
    }
    // Hiz sets the carbons first.
    std::ranges::stable_partition(columns, [&](AtomIndex atom) {
        return atom == startAtom || graph.molecule.atom(atom).element == Element::C;
    });
    std::vector<int> numberOf(folded.atomCount());
    for (int column = 0; column < std::ssize(columns); ++column) {
        numberOf[newIndex[columns[column]]] = column + 1;
    }
    Writing writing{.atomSpans = std::vector<Span>(graph.molecule.atomCount())};
    for (const AtomIndex atom : columns) {
        appendAtom(writing, atom, symbolAt(folded, newIndex[atom]));
        std::vector<int> later;
        for (const Neighbour& neighbour : folded.neighbours(newIndex[atom])) {
            if (folded.bond(neighbour.bond).order == BondOrder::Coordinate) {
                return Problem{"Hiz's matrix cannot hold a coordinate bond"};
            }
            if (numberOf[neighbour.atom] > numberOf[newIndex[atom]]) {
                later.insert(later.end(), folded.bond(neighbour.bond).valence(),
                             numberOf[neighbour.atom]);
            }
        }
        std::ranges::sort(later);
        for (const int number : later) {
            writing.text += columns.size() > 9 && endsInDigit(writing.text) ? "," : "";
            writing.text += std::to_string(number);
        }
    }
    return writing;
}

} // namespace locant::polish
