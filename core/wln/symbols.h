#pragma once

#include "molecule/result.h"

#include <string_view>
#include <vector>

namespace locant::wln {

enum class SymbolKind {
    /// A number: an unbranched run of carbons.
    Chain,
    /// C, X or Y.
    Carbon,
    /// V.
    Carbonyl,
    /// B E F G I K M N O P Q S W Z, in a chain or a ring.
    Heteroatom,
    /// An element between hyphens, or one in an inorganic formula.
    Element,
    /// H, on an atom or as a ring mark.
    Hydrogen,
    /// U or UU.
    Unsaturation,
    /// R.
    Benzene,
    /// L, T or D.
    RingStart,
    /// A ring size, or the zero of a pi-bonded ring.
    RingSize,
    /// The T and & marks before J.
    Saturation,
    /// J.
    RingEnd,
    /// A locant with the space before it; also pseudo-bridges and multicyclic points.
    Locant,
    /// An &, a hyphen, a slash, or the " &" between components.
    Punctuation,
    Multiplier,
    /// The * of a polymer unit.
    OpenBond,
    /// A charge citation, stereo suffix, index code or note.
    Suffix,
    /// Text that could not be read.
    Unread,
};

struct Symbol {
    Span span;
    SymbolKind kind = SymbolKind::Unread;

    bool operator==(const Symbol&) const = default;
};

/// The symbols of a notation in order, as the reader takes them. Of a text that cannot be read, all
/// from the fault onwards is one `Unread` symbol.
std::vector<Symbol> symbolsOf(std::string_view text);

struct ReferenceRow {
    /// The heading under which the row stands; the rows of one heading are together.
    std::string_view topic;
    std::string_view symbol;
    std::string_view meaning;
    /// A notation that uses the symbol, and the name of that compound.
    std::string_view example;
    std::string_view exampleName;
};

/// The one-page reference.
std::vector<ReferenceRow> symbolReference();

} // namespace locant::wln
