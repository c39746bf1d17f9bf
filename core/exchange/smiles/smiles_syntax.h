#pragma once

#include "molecule/element.h"
#include "molecule/result.h"

#include <optional>
#include <string_view>
#include <vector>

namespace locant::exchange {

struct WrittenAtom {
    Span span;
    /// In lower case.
    bool aromatic = false;
    Element element = Element::None;
    int isotope = 0;
    int charge = 0;
    int mapNumber = 0;
    /// Stated only in brackets.
    std::optional<int> hydrogens;
    /// 1 for @, 2 for @@, or the number after the class; 0 for none.
    int chirality = 0;
    /// "AL", "SP" and so on, if one is written.
    std::string_view chiralClass;
};

struct WrittenBond {
    /// The earlier atom, or the one that opens the ring.
    int from = 0;
    int to = 0;
    /// As read from `from` to `to`; may be empty.
    std::string_view symbol;
    /// Where a ring closes, as read from `to`.
    std::string_view closingSymbol;
    /// -1 for a bond of the chain.
    int ringNumber = -1;
    /// Where the two ring numbers stand.
    int openedAt = 0;
    int closedAt = 0;
};

/// Its views are into the text. A ring bond is listed where it closes.
struct WrittenSmiles {
    std::vector<WrittenAtom> atoms;
    std::vector<WrittenBond> bonds;
};

/// The SMILES that fills `extent` of the text, or else its first fault.
Result<WrittenSmiles> spellSmiles(std::string_view text, Span extent);

/// Just the atoms of `spellSmiles`.
Result<std::vector<WrittenAtom>> scanSmiles(std::string_view text, Span extent);

} // namespace locant::exchange
