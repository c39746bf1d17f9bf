#pragma once

#include "molecule/rings.h"
#include "wln/write/phrase.h"

#include <string>
#include <vector>

namespace locant::wln {

/// How much is spelt out that a reader usually infers. The writer takes the first that reads back.
enum class Explicitness {
    Usual,
    /// An atom of unusual valence goes between hyphens, and its multiple bonds get their U.
    OddAtoms,
    /// So do all multiple bonds in chains, and those of ring systems with such an atom.
    Bonds,
    /// Every ring is marked saturated, and every double bond in it cited.
    Rings,
};

struct AtomSymbol {
    /// With any W of a ring atom. Empty for a carbon in a number and for a plain ring carbon.
    std::string letters;
    /// How many H are written after the letters.
    int hydrogens = 0;
    /// How many ring bonds it has, in all its systems.
    int ringBonds = 0;
    /// An oxygen that is written as part of a V or W.
    bool absorbed = false;
    /// Its charge or valence is not the usual one for its element.
    bool odd = false;
    /// Its charge follows from its group, as in nitro, N-oxide and azide.
    bool chargeImplied = false;
    /// A branch that ends here needs no &.
    bool terminal = false;
    /// It could take another branch, so it is closed by one more &.
    bool staysOpen = false;
};

struct Symbols {
    std::vector<AtomSymbol> atoms;
    /// For each bond outside the rings, how many U are written.
    std::vector<int> unsaturation;
    std::vector<bool> inRing;
};

Symbols assignSymbols(const Molecule& molecule, const std::vector<RingSystem>& systems,
                      Explicitness explicitness);

/// Appends the letters and hydrogens of an atom.
void appendAtom(Pieces& pieces, const Atom& atom, const AtomSymbol& symbol);

} // namespace locant::wln
