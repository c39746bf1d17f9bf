#pragma once

#include "molecule/molecule.h"
#include "polish/polish.h"

#include <vector>

namespace locant::polish {

/// One term of a string: an atom or the end of a ring, with the sign of the bond before it.
struct Term {
    Span span;
    /// The atom that takes this term as an argument; `noAtom` where a molecule starts.
    AtomIndex functor = noAtom;
    Neighbour argument;
    /// The argument is an atom that has its own term elsewhere.
    bool closesRing = false;
    bool resonant = false;
    int depth = 0;
};

/// A string taken apart. Every hydrogen that it spells is an atom.
struct Cipher {
    Molecule molecule;
    std::vector<Term> terms;
    std::vector<Span> atomSpans;
};

/// For every dialect but the matrix.
Result<Cipher> decipher(std::string_view text, Dialect dialect);

Result<Cipher> decipherMatrix(std::string_view text);

} // namespace locant::polish
