#pragma once

#include "molecule/atom.h"
#include "molecule/result.h"
#include "polish/polish.h"

#include <string>
#include <string_view>

namespace locant::polish {

constexpr int highestValence = 24;

/// A symbol stands for an atom with a fixed number of bonds, those to hydrogen included.
struct AtomSymbol {
    Atom atom;
    int valence = 0;
};

/// A place in a text, from which the parts of a string are taken in turn.
struct Cursor {
    std::string_view text;
    int at = 0;

    bool atEnd() const { return at >= std::ssize(text); }
    char peek(int ahead = 0) const {
        return at + ahead < std::ssize(text) ? text[at + ahead] : '\0';
    }
    bool atDigit() const { return peek() >= '0' && peek() <= '9'; }
    bool take(char wanted);
    void skipBlanks();
    /// A number too large to mean anything comes back as `tooLarge`.
    int takeNumber();
    /// The whole UTF-8 character here.
    Span character() const;

    static constexpr int tooLarge = 1'000'000;
};

constexpr char openBondSign(Dialect dialect) {
    return dialect == Dialect::Eisman ? 'R' : dialect == Dialect::Hiz ? '-' : '*';
}

/// Whether an element or a square bracket starts here.
bool startsAtomSymbol(const Cursor& cursor, Dialect dialect);

Result<AtomSymbol> takeAtomSymbol(Cursor& cursor, Dialect dialect);

/// In brackets where the bare symbol would mean something else.
std::string spell(const AtomSymbol& symbol);

/// Gives the atom the hydrogens that its symbol leaves room for, and marks a radical as one.
void settleHydrogens(Molecule& molecule, AtomIndex atom, int hydrogens);

/// The bonds of the atom as these notations count them: a coordinate bond counts once.
int countedBonds(const Molecule& molecule, AtomIndex atom);

} // namespace locant::polish
