#include "wln/write/text.h"

#include <algorithm>

namespace locant::wln {
namespace {

void appendText(std::string& text, const Piece& piece) {
    if (piece.role == Role::Locant) {
        text += ' ';
        text += spelling(piece.locant);
    } else if (piece.letter != 0) {
        text += piece.letter;
    } else {
        text += std::to_string(piece.value);
    }
}

std::string citation(std::size_t positive, std::size_t negative) {
    return " &" + std::to_string(positive) + '/' + std::to_string(negative);
}

} // namespace

std::string textOf(std::span<const Piece> pieces) {
    std::string text;
    for (const Piece& piece : pieces) {
        appendText(text, piece);
    }
    return text;
}

Pieces withMethylsContracted(const Pieces& pieces) {
    Pieces contracted;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        if (pieces[at].role != Role::Methyl) {
            contracted.push_back(pieces[at]);
            continue;
        }
        std::size_t last = at;
        while (last + 2 < pieces.size() && pieces[last + 1].role == Role::BranchEnd &&
               pieces[last + 2].role == Role::Methyl) {
            last += 2;
        }
        if (last + 1 == pieces.size() || pieces[last + 1].role == Role::Locant) {
            // The & before them goes too, unless a ring has to be closed for the locant.
            const auto kept = std::find_if_not(contracted.rbegin(), contracted.rend(), isAmpersand);
            if (last + 1 == pieces.size() ||
                (kept == contracted.rbegin() + 1 && contracted.back().role == Role::BranchEnd)) {
                contracted.erase(kept.base(), contracted.end());
            }
            at = last;
        } else if (pieces[at + 1].role == Role::RingEnd) {
            // The & that closes a ring ended the 1 as well, but cannot stand for a methyl too.
            contracted.push_back({.role = Role::BranchEnd, .letter = '&'});
        }
    }
    return contracted;
}

NotationText notationText(const Components& components) {
    NotationText text;
    std::vector<std::size_t> positive;
    std::vector<std::size_t> negative;
    std::string radicals;
    for (const Pieces& component : components) {
        text.symbols += text.symbols.empty() ? "" : " &";
        for (const Piece& piece : component) {
            const std::size_t position = text.symbols.size() + 1;
            appendText(text.symbols, piece);
            std::vector<std::size_t>& charges = piece.charge > 0 ? positive : negative;
            charges.insert(charges.end(), std::abs(piece.charge), position);
            for (int electron = 0; electron < piece.radicalElectrons; ++electron) {
                radicals += citation(position, position);
            }
        }
    }
    const std::size_t least = radicals.empty() ? 1 : 0;
    const std::size_t count = std::max({positive.size(), negative.size(), least});
    positive.resize(count);
    negative.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        text.citations += citation(positive[index], negative[index]);
    }
    text.citations += radicals;
    return text;
}

} // namespace locant::wln
