#pragma once

#include "molecule/atom_label.h"

#include <map>
#include <string>
#include <vector>

namespace locant::ink {

/// One thing that a written label may stand for.
struct Meaning {
    enum class Kind {
        /// No letters: a carbon, or nothing if it has no bonds.
        Corner,
        Atom,
        /// Anything longer. What atoms it has, if any, depends on its bonds.
        Formula,
    };

    Kind kind = Kind::Corner;
    /// As it would be typed.
    std::string text;
    /// Of a corner or an atom.
    Atom atom;
    std::optional<int> writtenHydrogens;
    /// How seldom it is written, and written so.
    double rarity = 0;
    /// The 2 of 2HCl.
    int copies = 1;
    /// It takes no bonds, being written after a dot or a count.
    bool standsAlone = false;
    /// How it differs from what was written, if that matters.
    std::string fault;
    /// Those of a formula that have been asked for, by valence and degree.
    mutable std::map<std::pair<int, int>, double> misfits;

    bool sameAs(const Meaning& other) const;
};

/// Never empty. The result is valid until this thread calls `forgetMeaningsIfFull`.
const std::vector<Meaning>& meaningsOf(const std::string& text);
void forgetMeaningsIfFull();

/// What surrounds an atom, as far as it bears on its label.
struct Setting {
    /// The sum of the orders of its bonds.
    int valence = 0;
    int degree = 0;
    /// A circle may yet give it a double bond.
    bool isCircled = false;
    /// It has a bond to a terminal O or N, which can take the charge that balances its own.
    bool hasOxide = false;
    /// See `Draft::isDeliberate`.
    bool isDeliberate = false;
};

/// How oddly the meaning fits there.
double misfitOf(const Meaning& meaning, const Setting& setting);

/// The same for an atom without letters, which takes hydrogens as it needs them.
double misfitOf(const Atom& atom, const Setting& setting);

} // namespace locant::ink
