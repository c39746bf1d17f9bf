#include "search/lookalikes.h"

#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

bool isDigitSymbol(char symbol) {
    return symbol >= '0' && symbol <= '9';
}

bool isNumeral(std::string_view text) {
    return consistsOf(text, "0123456789 -/&*") || consistsOf(text, "IVX");
}

/// A letter with a number, as in 4G, F16 and 1965R, or a size, as in 2X4.
bool isCode(std::string_view word) {
    const std::vector<std::string_view> letters = splitAt(word, digitCharacters);
    const std::vector<std::string_view> numbers = splitAt(word, capitalLetters);
    const auto tooLong = [](std::string_view number) {
        return number.size() > 2 && consistsOf(number, digitCharacters);
    };
    return (letters.size() == 1 && letters.front().size() == 1 &&
            (numbers.size() == 1 || letters.front() == "X")) ||
           std::any_of(numbers.begin(), numbers.end(), tooLong);
}

/// Two neighbours that are everyday in WLN, and next to unknown in words and acronyms.
bool isTellingPair(char first, char second) {
    const auto among = [](char symbol, std::string_view symbols) {
        return containsText(symbols, {&symbol, 1});
    };
    return (first == 'Q' && second != 'U') || (second == 'Q' && !among(first, "AEI")) ||
           (first == 'V' && among(second, "FGHMNRXYZ")) ||
           (second == 'V' && among(first, "FGHMWZ")) ||
           (first == 'Z' && among(second, "MNRSVXY")) || (second == 'Z' && among(first, "MSXY")) ||
           (first == 'X' && among(second, "FGR")) || (second == 'X' && among(first, "FG")) ||
           (first == 'U' && second == 'U') || (second == 'J' && among(first, "TNMSOVH"));
}

bool hasTellingLetters(std::string_view text) {
    return std::adjacent_find(text.begin(), text.end(), isTellingPair) != text.end() ||
           text.starts_with("WN") || text.starts_with("WS") || text.starts_with("NCR") ||
           containsText(text, "NW") || containsText(text, "SW");
}

/// A substituted benzene ring, such as FR BF, unless it spells words, such as FOR BE.
bool hasBenzeneLocants(std::string_view text) {
    const std::vector<std::string_view> words = splitAt(text, " ");
    const auto isEnglish = [](std::string_view word) {
        return word == "BE" || word == "BY" || word == "DO" || word == "FOR" || word.size() == 1;
    };
    return words.size() > 1 && containsText(text, "R ") &&
           !std::all_of(words.begin() + 1, words.end(), isEnglish);
}

} // namespace

bool isFormula(std::string_view text) {
    const std::size_t coefficient = std::min(text.find_first_not_of(digitCharacters), text.size());
    const std::vector<std::string_view> counts = splitAt(text, capitalLetters);
    // No formula writes a count of 1, and 2O2 is ether, but 2H2O is water.
    return consistsOf(text, "CHNOSPFIBK0123456789") &&
           (coefficient == 0 || containsText(text, "H")) &&
           std::find(counts.begin(), counts.end(), "1") == counts.end();
}

bool isUnmistakable(std::string_view wln) {
    if (wln.size() < 3 || isNumeral(wln) || isFormula(wln)) {
        return false;
    }
    const bool hasRing = containsText(wln, "J");
    if (hasRing || (containsAnyOf(wln, "&-") && wln.size() > 3) || hasBenzeneLocants(wln)) {
        return true;
    }
    if (containsAnyOf(wln, " -/*")) {
        return hasTellingLetters(wln) || containsText(wln, "/");
    }
    return std::any_of(wln.begin(), wln.end(), isDigitSymbol) ? !isCode(wln)
                                                              : hasTellingLetters(wln);
}

bool mayBeMeantAsWln(std::string_view wln) {
    const bool everydayWord = wln == "OR" || wln == "IF" || wln == "FOR" || wln == "OF";
    return wln.size() >= 2 && !isNumeral(wln) && !everydayWord;
}

} // namespace locant
