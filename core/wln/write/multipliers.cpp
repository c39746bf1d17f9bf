#include "wln/write/multipliers.h"

#include "wln/write/text.h"

#include <algorithm>
#include <cstdint>
#include <initializer_list>

namespace locant::wln {
namespace {

using Run = std::span<const Piece>;

/// A repeated unit in a chain is sought up to this many symbols.
constexpr std::size_t longestUnit = 24;

/// Proposed pieces for a part of one component.
struct Rewrite {
    std::size_t begin = 0;
    std::size_t end = 0;
    Pieces pieces;
};

bool isLocant(const Piece& piece) {
    return piece.role == Role::Locant;
}

bool isNumber(const Piece& piece) {
    return piece.role == Role::Number || piece.role == Role::Methyl;
}

bool sameSymbols(Run first, Run second) {
    return std::ranges::equal(first, second, [](const Piece& a, const Piece& b) {
        return a.letter == b.letter && a.locant == b.locant && isLocant(a) == isLocant(b) &&
               (a.letter != 0 || a.value == b.value) && a.charge == b.charge;
    });
}

Pieces lettersOf(std::string_view text) {
    Pieces pieces;
    appendLetters(pieces, text);
    return pieces;
}

/// " 3"; " 1 0" for ten.
Pieces multiplier(std::size_t count) {
    Pieces pieces;
    for (const char digit : std::to_string(count)) {
        appendLetters(pieces, std::string{' ', digit});
    }
    return pieces;
}

Pieces joined(std::initializer_list<Run> runs) {
    Pieces pieces;
    for (const Run run : runs) {
        pieces.insert(pieces.end(), run.begin(), run.end());
    }
    return pieces;
}

Run withoutTrailingAmpersands(Run run) {
    while (!run.empty() && isAmpersand(run.back())) {
        run = run.first(run.size() - 1);
    }
    return run;
}

/// For each beginning of the notation, a sum that depends on its symbols but not on their order.
std::vector<std::uint64_t> symbolSums(Run pieces) {
    std::vector<std::uint64_t> sums{0};
    for (const Piece& piece : pieces) {
        const bool counts = !isLocant(piece) && piece.letter != '&' && piece.letter != '-';
        const std::uint64_t code = piece.letter != 0 ? piece.letter : 128 + piece.value;
        sums.push_back(sums.back() + (counts ? code * code * code * code * code : 0));
    }
    return sums;
}

/// "NC3 2M", "T5SJ C- 2V", "F2O 3 C ER": copies of the beginning round a centre make up the whole.
void proposeLeadingUnits(Run pieces, std::vector<Rewrite>& rewrites) {
    constexpr std::size_t longestCentre = 8;
    const std::vector<std::uint64_t> sums = symbolSums(pieces);
    for (std::size_t split = 1; split < pieces.size(); ++split) {
        const std::size_t furthest = std::min(pieces.size(), split + longestCentre);
        for (std::size_t end = split; end <= furthest; ++end) {
            const std::uint64_t copies = sums.back() - (sums[end] - sums[split]);
            const Run centre = pieces.subspan(split, end - split);
            if (sums[split] == 0 || copies % sums[split] != 0 || isAmpersand(pieces[split]) ||
                isLocant(pieces[split]) || (end > split && sums[end] == sums[end - 1])) {
                continue;
            }
            const std::uint64_t count = copies / sums[split];
            if (count < 2 || count > 6) {
                continue;
            }
            Pieces places;
            if (centre.size() == 1 && centre[0].letter == 'R') {
                std::ranges::copy_if(pieces.subspan(end), std::back_inserter(places), isLocant);
            }
            const Pieces bond = lettersOf(isLocant(pieces[split - 1]) ? "-" : "");
            rewrites.push_back(
                {split, pieces.size(), joined({bond, multiplier(count), places, centre})});
        }
    }
}

/// "G2-SI-/O3 3": the last branches of a branch symbol are alike.
void proposeTrailingUnits(Run pieces, std::vector<Rewrite>& rewrites) {
    for (std::size_t length = 1; length <= std::min(longestUnit, pieces.size() / 2); ++length) {
        const Run unit = pieces.last(length);
        std::size_t begin = pieces.size() - length;
        for (std::size_t count = 2; !isLocant(unit[0]) && !isAmpersand(unit[0]); ++count) {
            const Run before = withoutTrailingAmpersands(pieces.first(begin));
            if (before.size() <= length || !sameSymbols(before.last(length), unit)) {
                break;
            }
            begin = before.size() - length;
            if (std::string_view("BKNPSXYO-&").find(pieces[begin - 1].letter) !=
                std::string::npos) {
                rewrites.push_back(
                    {begin, pieces.size(), joined({lettersOf("/"), unit, multiplier(count)})});
            }
        }
    }
}

/// "T6NJ B- F-/O2F 2", "QVR-/G 5": neighbouring substituents of a ring are alike.
void proposeSubstituents(Run pieces, std::vector<Rewrite>& rewrites) {
    for (std::size_t begin = 0; begin < pieces.size(); ++begin) {
        const std::size_t longest = std::min(longestUnit, (pieces.size() - begin) / 2);
        for (std::size_t length = 1; isLocant(pieces[begin]) && length < longest; ++length) {
            const Run unit = pieces.subspan(begin + 1, length);
            Pieces places;
            std::size_t end = begin;
            for (std::size_t at = begin; at + length < pieces.size() && isLocant(pieces[at]) &&
                                         sameSymbols(pieces.subspan(at + 1, length), unit);) {
                const std::size_t after = at + 1 + length;
                const auto next = std::ranges::find_if_not(pieces.subspan(after), isAmpersand);
                if (next != pieces.subspan(after).end() && !isLocant(*next)) {
                    break;
                }
                places = joined({places, pieces.subspan(at, 1), lettersOf("-")});
                end = after;
                at = after + (next - pieces.subspan(after).begin());
            }
            const std::size_t count = places.size() / 2;
            if (count < 2 || isAmpersand(unit.back())) {
                continue;
            }
            const Pieces tail = joined({lettersOf("/"), unit, multiplier(count)});
            rewrites.push_back({begin, end, joined({places, tail})});
            if (end == pieces.size() &&
                (pieces[begin - 1].letter == 'J' || pieces[begin - 1].letter == 'R')) {
                rewrites.push_back({begin, end, joined({lettersOf("-"), tail})});
            }
            begin = end - 1;
            break;
        }
    }
}

/// "F2/O2/ 3F": a unit follows itself, head to tail.
void proposeRepeats(Run pieces, std::vector<Rewrite>& rewrites) {
    for (std::size_t length = 2; length <= longestUnit; ++length) {
        for (std::size_t begin = 1; begin + 2 * length < pieces.size(); ++begin) {
            const Run unit = pieces.subspan(begin, length);
            std::size_t end = begin + length;
            while (end + length < pieces.size() && sameSymbols(pieces.subspan(end, length), unit)) {
                end += length;
            }
            // A number straight after the multiplier would read as part of it.
            if (end == begin + length || isNumber(pieces[end]) || isAmpersand(unit[0]) ||
                isAmpersand(pieces[end]) || isLocant(unit[0])) {
                continue;
            }
            const Pieces slash = lettersOf("/");
            rewrites.push_back(
                {begin, end, joined({slash, unit, slash, multiplier((end - begin) / length)})});
            begin = end - 1;
        }
    }
}

struct Proposal {
    int saving = 0;
    std::size_t component = 0;
    /// How many of the components after it are copies, which go.
    std::size_t copies = 0;
    Rewrite rewrite;
};

std::vector<Proposal> proposalsFor(const Components& components) {
    const auto lengthOf = [](Run run) { return static_cast<int>(textOf(run).size()); };
    std::vector<Proposal> proposals;
    for (std::size_t index = 0; index < components.size(); ++index) {
        const Run pieces = components[index];
        std::size_t copies = 0;
        while (index + copies + 1 < components.size() &&
               sameSymbols(components[index + copies + 1], pieces)) {
            ++copies;
        }
        if (copies > 0) {
            const Pieces count = multiplier(copies + 1);
            const int saving = static_cast<int>(copies) * (lengthOf(pieces) + 2) - lengthOf(count);
            proposals.push_back({saving, index, copies, {pieces.size(), pieces.size(), count}});
        }
        std::vector<Rewrite> rewrites;
        for (const auto propose :
             {proposeLeadingUnits, proposeTrailingUnits, proposeSubstituents, proposeRepeats}) {
            propose(pieces, rewrites);
        }
        for (Rewrite& rewrite : rewrites) {
            const int saving =
                lengthOf(pieces.subspan(rewrite.begin, rewrite.end - rewrite.begin)) -
                lengthOf(rewrite.pieces);
            proposals.push_back({saving, index, 0, std::move(rewrite)});
        }
        index += copies;
    }
    return proposals;
}

} // namespace

std::vector<Components> multiplierProposals(const Components& components) {
    constexpr std::size_t mostProposals = 12;
    std::vector<Proposal> proposals = proposalsFor(components);
    std::ranges::stable_sort(proposals, std::greater(), &Proposal::saving);
    std::vector<Components> notations;
    for (const auto& [saving, index, copies, rewrite] : proposals) {
        if (saving <= 0 || notations.size() == mostProposals) {
            break;
        }
        const Run pieces = components[index];
        Components& notation = notations.emplace_back(components);
        notation[index] =
            joined({pieces.first(rewrite.begin), rewrite.pieces, pieces.subspan(rewrite.end)});
        notation.erase(notation.begin() + index + 1, notation.begin() + index + 1 + copies);
    }
    return notations;
}

} // namespace locant::wln
