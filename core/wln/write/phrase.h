#pragma once

#include "wln/locant.h"

#include <compare>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace locant::wln {

enum class Role : std::uint8_t {
    Letter,
    Number,
    /// The 1 of a methyl on X, Y or K, which a contraction may drop.
    Methyl,
    /// Of a substituent, or of the atom by which a ring system is entered.
    Locant,
    /// An & that ends a branch or closes a branch symbol.
    BranchEnd,
    /// An & that closes a ring.
    RingEnd,
    /// The R, L or T that opens a ring system.
    RingStart,
    /// Stands for all the pieces of another phrase.
    Phrase,
};

struct Piece {
    Role role = Role::Letter;
    char letter = 0;
    /// What a citation of this piece would say about its atom.
    std::int16_t charge = 0;
    std::int16_t radicalElectrons = 0;
    /// The number, the phrase, or which choice of path a ring start stands for.
    int value = 0;
    Locant locant;
};

using Pieces = std::vector<Piece>;
using Components = std::vector<Pieces>;
using PhraseId = int;

inline bool isAmpersand(const Piece& piece) {
    return piece.role == Role::BranchEnd || piece.role == Role::RingEnd;
}

void appendLetters(Pieces& pieces, std::string_view letters);

/// Holds the notation of each branch once, however many longer ones it is part of. That keeps the
/// work linear in the size of the molecule.
class PhraseBook {
public:
    PhraseId add(std::span<const Piece> pieces);

    /// The later sequence of symbols is greater, locants aside; then the one with lower locants.
    std::strong_ordering compare(PhraseId first, PhraseId second) const;

    Pieces flattened(PhraseId phrase) const;

private:
    struct Extent {
        int begin = 0;
        int end = 0;
    };
    /// The unread parts of the phrases that have been entered, the innermost last.
    using Cursor = std::vector<Extent>;

    const Piece* next(Cursor& cursor) const;
    template <typename Counts, typename Compare>
    std::strong_ordering compareBy(PhraseId first, PhraseId second, Counts counts,
                                   Compare compare) const;

    Pieces pieces_;
    std::vector<Extent> phrases_;
    mutable Cursor firstCursor_;
    mutable Cursor secondCursor_;
};

} // namespace locant::wln
