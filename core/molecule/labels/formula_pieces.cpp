#include "molecule/labels/formula_pieces.h"

#include "molecule/labels/condensed.h"

#include <algorithm>

namespace locant::labels {
namespace {

using FoundPieces = std::vector<std::pair<std::size_t, SharedPiece>>;

bool skip(std::string_view& text, std::string_view start) {
    const bool there = text.starts_with(start);
    text.remove_prefix(there ? start.size() : 0);
    return there;
}

/// Takes the symbol and its count; 0 if they are not there.
int takeCounted(std::string_view& text, char symbol) {
    std::size_t size = 1;
    int count = 0;
    while (text.starts_with(symbol) && size < std::min<std::size_t>(text.size(), 3) &&
           text[size] >= '0' && text[size] <= '9') {
        count = count * 10 + text[size++] - '0';
    }
    text.remove_prefix(count > 0 ? size : 0);
    return count;
}

void addChain(FoundPieces& found, std::string_view text, char cover) {
    std::string_view rest = text;
    const bool prefixed = skip(rest, "n-") || skip(rest, "n");
    int covers = takeCounted(rest, cover);
    const int carbons = takeCounted(rest, 'C');
    covers = covers > 0 ? covers : takeCounted(rest, cover);
    // C3H6 may as well be branched; C2H4 is taken for ethylene.
    const bool link = covers == 2 * carbons && (carbons == 2 || prefixed || cover == 'F');
    if (carbons < 2 || (covers != 2 * carbons + 1 && !link)) {
        return;
    }
    std::string smiles = "*";
    for (int carbon = 0; carbon < carbons; ++carbon) {
        smiles += cover == 'F' ? "C(F)(F)" : "C";
    }
    smiles += link ? "*" : cover == 'F' ? "F" : "";
    if (Result<Piece> piece = readPiece(smiles)) {
        if (!skip(rest, "(n)") && rest == "-n") {
            rest = {};
        }
        found.emplace_back(text.size() - rest.size(), std::make_shared<Piece>(*std::move(piece)));
    }
}

/// Takes "4", "p" or "2,4,6".
std::vector<int> takeLocants(std::string_view& text) {
    std::vector<int> locants;
    do {
        const std::size_t place =
            text.empty() ? text.npos : std::string_view("23456omp").find(text[0]);
        const int locant = static_cast<int>(place % 5) + 2;
        if (place == text.npos || std::ranges::count(locants, locant) > 0) {
            return {};
        }
        locants.push_back(locant);
        text.remove_prefix(1);
    } while (skip(text, ","));
    return locants;
}

std::string ringFormula(const std::vector<int>& locants) {
    return "C6H" + (locants.size() < 4 ? std::to_string(5 - locants.size()) : "");
}

/// `groups` is "MeO", or for several locants "Cl2" or "(CF3)2".
SharedPiece substitutedPhenyl(const std::vector<int>& locants, std::string_view groups,
                              bool bondOnRight, int depth) {
    groups.remove_prefix(groups.starts_with('-') ? 1 : 0);
    groups.remove_suffix(groups.ends_with('-') ? 1 : 0);
    if (locants.size() > 1) {
        if (!groups.ends_with(std::to_string(locants.size()))) {
            return nullptr;
        }
        groups.remove_suffix(1);
    }
    const LabelBond bond{BondOrder::Single, {bondOnRight ? 1.0 : -1.0, 0}};
    const std::optional<Condensed> group = readCondensed(groups, {&bond, 1}, depth + 1);
    if (!group) {
        return nullptr;
    }
    auto phenyl = std::make_shared<Piece>(*readPiece("*C1=CC=CC=C1"));
    phenyl->generic = group->piece.generic;
    for (const int locant : locants) {
        phenyl->atoms.addBond(locant - 1, phenyl->atoms.append(group->piece.atoms));
    }
    return phenyl;
}

void addPhenyl(FoundPieces& found, std::string_view text, int depth) {
    const auto add = [&](std::size_t size, SharedPiece piece) {
        if (piece) {
            found.emplace_back(size, std::move(piece));
        }
    };
    std::string_view rest = text;
    if (const std::vector<int> locants = takeLocants(rest); !locants.empty() && skip(rest, "-")) {
        for (const std::string& ring : {ringFormula(locants), std::string("Ph")}) {
            if (const std::size_t at = rest.find(ring, 1); at != rest.npos) {
                add(text.size() - rest.size() + at + ring.size(),
                    substitutedPhenyl(locants, rest.substr(0, at), true, depth));
            }
        }
    }
    if (!text.starts_with("C6H") || text.size() < 7) {
        return;
    }
    // The groups follow the ring to the end of the label, with their locants before or after them.
    rest = text.substr(4);
    const bool bracketed = rest.ends_with(')') && skip(rest, "(");
    skip(rest, "-");
    std::vector<int> locants = takeLocants(rest);
    if (!locants.empty() && rest.starts_with('-')) {
        rest.remove_suffix(bracketed ? 1 : 0);
    } else if (const std::size_t dash = text.rfind('-'); dash != text.npos && dash > 4) {
        std::string_view tail = text.substr(dash + 1);
        locants = takeLocants(tail);
        rest = tail.empty() ? text.substr(4, dash - 4) : "";
    } else {
        return;
    }
    if (!locants.empty() && text.starts_with(ringFormula(locants))) {
        add(text.size(), substitutedPhenyl(locants, rest, false, depth));
    }
}

} // namespace

FoundPieces formulaPiecesAt(std::string_view text, int depth) {
    FoundPieces found;
    addChain(found, text, 'H');
    addChain(found, text, 'F');
    if (depth < 2) {
        addPhenyl(found, text, depth);
    }
    return found;
}

} // namespace locant::labels
