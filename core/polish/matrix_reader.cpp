// The linear form of Hiz's reduced matrix: each atom but hydrogen, followed by the numbers of its
// later neighbours, each as often as the order of the bond.

#include "polish/atom_symbol.h"
#include "polish/cipher.h"

namespace locant::polish {
namespace {

struct Column {
    AtomSymbol symbol;
    Span span;
    std::vector<Span> digitRuns;
};

Result<std::vector<Column>> columnsOf(std::string_view text) {
    std::vector<Column> columns;
    Cursor cursor{text};
    for (cursor.skipBlanks(); !cursor.atEnd() || columns.empty(); cursor.skipBlanks()) {
        const int begin = cursor.at;
        if (!columns.empty() && cursor.atDigit()) {
            cursor.takeNumber();
            columns.back().digitRuns.push_back({begin, cursor.at});
            cursor.take(',');
        } else if (const Result<AtomSymbol> symbol = takeAtomSymbol(cursor, Dialect::HizMatrix)) {
            columns.push_back({*symbol, {begin, cursor.at}});
        } else {
            return symbol.problem();
        }
    }
    return columns;
}

/// With nine atoms or fewer each digit is a number; with more, each run of digits is.
std::vector<Span> entriesOf(const Column& column, int atomCount) {
    if (atomCount > 9) {
        return column.digitRuns;
    }
    std::vector<Span> digits;
    for (const Span run : column.digitRuns) {
        for (int at = run.begin; at < run.end; ++at) {
            digits.push_back({at, at + 1});
        }
    }
    return digits;
}

std::optional<Problem> addEntry(Cipher& cipher, AtomIndex atom, int number, Span place) {
    Molecule& molecule = cipher.molecule;
    if (number < 1 || number > molecule.atomCount()) {
        return Problem{
            "this refers to an atom that is not there: the matrix has " +
                std::to_string(molecule.atomCount()) +
                (molecule.atomCount() > 9 ? ", so its numbers need commas between them" : ""),
            place};
    }
    if (number - 1 <= atom) {
        return Problem{"atom " + std::to_string(atom + 1) + " can list only later atoms", place};
    }
    const BondIndex bond = molecule.bondBetween(atom, number - 1);
    if (bond == noBond) {
        cipher.terms.push_back({.span = place,
                                .functor = atom,
                                .argument = {number - 1, molecule.addBond(atom, number - 1)},
                                .closesRing = true,
                                .depth = 1});
    } else if (molecule.bond(bond).order == BondOrder::Triple) {
        return Problem{"a bond can be triple at most", place};
    } else {
        molecule.bond(bond).order = static_cast<BondOrder>(molecule.bond(bond).valence() + 1);
        if (cipher.terms.back().argument.bond == bond) {
            cipher.terms.back().span.end = place.end;
        }
    }
    return std::nullopt;
}

} // namespace

Result<Cipher> decipherMatrix(std::string_view text) {
    const Result<std::vector<Column>> columns = columnsOf(text);
    if (!columns) {
        return columns.problem();
    }
    Cipher cipher;
    for (const Column& column : *columns) {
        cipher.molecule.addAtom(column.symbol.atom);
        cipher.atomSpans.push_back(column.span);
    }
    for (AtomIndex atom = 0; atom < cipher.molecule.atomCount(); ++atom) {
        const Column& column = (*columns)[atom];
        cipher.terms.push_back({.span = column.span, .argument = {atom}});
        for (const Span entry : entriesOf(column, cipher.molecule.atomCount())) {
            const int number = Cursor{text.substr(0, entry.end), entry.begin}.takeNumber();
            if (std::optional<Problem> problem = addEntry(cipher, atom, number, entry)) {
                return *problem;
            }
        }
        const int bonds = countedBonds(cipher.molecule, atom);
        if (bonds > column.symbol.valence) {
            return Problem{"atom " + std::to_string(atom + 1) + " has " + std::to_string(bonds) +
                               " bonds, but its symbol allows " +
                               std::to_string(column.symbol.valence),
                           column.span};
        }
        if (column.symbol.atom.element <= Element::H && bonds < column.symbol.valence) {
            return Problem{
                "this lacks a bond: only hydrogens on heavier atoms are left out of the matrix",
                column.span};
        }
        settleHydrogens(cipher.molecule, atom, column.symbol.valence - bonds);
    }
    return cipher;
}

} // namespace locant::polish
