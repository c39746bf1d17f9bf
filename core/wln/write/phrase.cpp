#include "wln/write/phrase.h"

#include "wln/write/order.h"

#include <tuple>

namespace locant::wln {
namespace {

int rankOfPiece(const Piece& piece) {
    return piece.letter != 0 ? rankOf(piece.letter) : rankOfNumber(piece.value);
}

} // namespace

void appendLetters(Pieces& pieces, std::string_view letters) {
    for (const char letter : letters) {
        pieces.push_back({.letter = letter});
    }
}

PhraseId PhraseBook::add(std::span<const Piece> pieces) {
    const int begin = static_cast<int>(pieces_.size());
    pieces_.insert(pieces_.end(), pieces.begin(), pieces.end());
    phrases_.push_back({begin, static_cast<int>(pieces_.size())});
    return static_cast<PhraseId>(phrases_.size()) - 1;
}

const Piece* PhraseBook::next(Cursor& cursor) const {
    while (!cursor.empty()) {
        const Piece& piece = pieces_[cursor.back().begin++];
        if (cursor.back().begin == cursor.back().end) {
            cursor.pop_back();
        }
        if (piece.role != Role::Phrase) {
            return &piece;
        }
        cursor.push_back(phrases_[piece.value]);
    }
    return nullptr;
}

template <typename Counts, typename Compare>
std::strong_ordering PhraseBook::compareBy(PhraseId first, PhraseId second, Counts counts,
                                           Compare compare) const {
    firstCursor_.assign(1, phrases_[first]);
    secondCursor_.assign(1, phrases_[second]);
    const auto nextCounted = [&](Cursor& cursor) {
        const Piece* piece = next(cursor);
        while (piece != nullptr && !counts(*piece)) {
            piece = next(cursor);
        }
        return piece;
    };
    for (;;) {
        const Piece* a = nextCounted(firstCursor_);
        const Piece* b = nextCounted(secondCursor_);
        if (a == nullptr || b == nullptr) {
            return (a != nullptr) <=> (b != nullptr);
        }
        if (const std::strong_ordering order = compare(*a, *b); order != 0) {
            return order;
        }
    }
}

std::strong_ordering PhraseBook::compare(PhraseId first, PhraseId second) const {
    const auto bySymbols = compareBy(
        first, second, [](const Piece& piece) { return piece.role != Role::Locant; },
        [](const Piece& a, const Piece& b) { return rankOfPiece(a) <=> rankOfPiece(b); });
    if (bySymbols != 0) {
        return bySymbols;
    }
    return compareBy(
        first, second, [](const Piece&) { return true; },
        [](const Piece& a, const Piece& b) {
            return std::tie(a.role, b.locant, b.charge, a.radicalElectrons) <=>
                   std::tie(b.role, a.locant, a.charge, b.radicalElectrons);
        });
}

Pieces PhraseBook::flattened(PhraseId phrase) const {
    Pieces flat;
    flat.reserve(64);
    firstCursor_.assign(1, phrases_[phrase]);
    while (const Piece* piece = next(firstCursor_)) {
        flat.push_back(*piece);
    }
    return flat;
}

} // namespace locant::wln
