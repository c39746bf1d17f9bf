#include "search/lookalikes.h"

#include "formats/text.h"
#include "wln/read/reader.h"
#include "wln/write/writer.h"

#include <algorithm>

namespace locant {
namespace {

bool isAmong(char symbol, std::string_view symbols) {
    return containsText(symbols, {&symbol, 1});
}

bool isNumeral(std::string_view text) {
    return consistsOf(text, "0123456789 -/&*") || consistsOf(text, "IVX");
}

/// A letter with a number, as in 4G and F16; a size, as in 2X4 and 16MB; or a long number.
bool isCode(std::string_view text) {
    const std::vector<std::string_view> letters = splitAt(text, digitCharacters);
    const std::vector<std::string_view> numbers = splitAt(text, capitalLetters);
    const auto isLong = [](std::string_view number) {
        return number.size() > 2 && consistsOf(number, digitCharacters);
    };
    const bool oneRun = letters.size() == 1;
    return (oneRun && letters.front().size() == 1 && numbers.size() == 1) ||
           (oneRun && (letters.front() == "X" || letters.front().ends_with('B'))) ||
           std::any_of(numbers.begin(), numbers.end(), isLong);
}

/// Letters alone, with as many vowels as words have.
bool isPronounceable(std::string_view text) {
    const auto vowels = std::count_if(text.begin(), text.end(),
                                      [](char letter) { return isAmong(letter, "AEIOU"); });
    return !containsAnyOf(text, "0123456789&-/") && vowels * 4 > std::ssize(text);
}

/// Two neighbours that are everyday in WLN, and next to unknown in words and acronyms.
bool isTellingPair(char first, char second) {
    return (first == 'Q' && second != 'U') || (second == 'Q' && !isAmong(first, "AEI")) ||
           (first == 'Z' && isAmong(second, "MNRSVXY")) ||
           (second == 'Z' && isAmong(first, "MSV")) || (first == 'X' && second == 'F') ||
           (first == 'F' && second == 'X');
}

bool hasTellingLetters(std::string_view text) {
    return std::adjacent_find(text.begin(), text.end(), isTellingPair) != text.end() ||
           text.starts_with("WN") || text.starts_with("NCR");
}

bool hasRingOrBranch(std::string_view text) {
    return (containsText(text, "J") && containsAnyOf(text, digitCharacters)) ||
           (containsAnyOf(text, "&/.") && text.size() > 3);
}

/// Unless it is a hexadecimal number.
bool hasSeveralChains(std::string_view text) {
    return splitAt(text, capitalLetters).size() > 1 && text.size() > 4 &&
           !consistsOf(text, "ABCDEF0123456789");
}

} // namespace

bool isWellOrdered(std::string_view text) {
    const Result<Reading> reading = wln::read(text, {.strict = true});
    const auto isWrittenWith = [&](Contraction contraction) {
        const Result<Writing> writing = wln::write(reading->molecule, {.contraction = contraction});
        return writing && writing->text == text;
    };
    return reading && (isWrittenWith(Contraction::None) || isWrittenWith(Contraction::Methyls));
}

bool isFormula(std::string_view text) {
    const bool coefficient = containsAnyOf(text.substr(0, 1), digitCharacters);
    const std::vector<std::string_view> counts = splitAt(text, capitalLetters);
    const std::string_view head = text.substr(0, text.find_first_of(digitCharacters));
    const bool nitrileOrThiol = head != text && (head == "NC" || head == "NCS" || head == "SH");
    // No formula writes a count of 1, and 2O2 is ether, but 2H2O is water.
    return consistsOf(text, "CHNOSPFIBK0123456789") && (!coefficient || containsText(text, "H")) &&
           std::find(counts.begin(), counts.end(), "1") == counts.end() && !nitrileOrThiol;
}

bool isUnmistakable(std::string_view wln) {
    if (wln.size() < 3 || isNumeral(wln) || isFormula(wln)) {
        return false;
    }
    if (hasRingOrBranch(wln)) {
        return true;
    }
    const std::string_view firstWord = wln.substr(0, wln.find(' '));
    if (firstWord.size() == 1 || (firstWord == wln && isCode(wln))) {
        return false;
    }
    if (hasTellingLetters(wln) || hasSeveralChains(wln)) {
        return true;
    }
    const bool unlikeAWord =
        containsAnyOf(wln, "0123456789V") || (wln.size() > 3 && !isPronounceable(wln));
    return unlikeAWord && isWellOrdered(wln);
}

bool mayBeMeantAsWln(std::string_view wln) {
    return wln.size() >= 2 && !isNumeral(wln) && !isPronounceable(wln);
}

} // namespace locant
