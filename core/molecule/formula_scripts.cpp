#include "molecule/formula_scripts.h"

#include "molecule/element.h"

#include <algorithm>
#include <array>

namespace locant {
namespace {

constexpr std::string_view trueMinus = "\xE2\x88\x92";

bool isFigure(char sign) {
    return sign >= '0' && sign <= '9';
}
bool isUpper(char sign) {
    return sign >= 'A' && sign <= 'Z';
}
bool isLower(char sign) {
    return sign >= 'a' && sign <= 'z';
}
bool isCloser(char sign) {
    return sign == ')' || sign == ']' || sign == '}';
}
bool inWord(char sign) {
    return isFigure(sign) || isUpper(sign) || isLower(sign) || isCloser(sign) || sign == '(' ||
           sign == '[' || sign == '{';
}

/// The bytes of the sign at `at` if that is a charge, not a hyphen or the plus of a sum.
std::size_t chargeSignAt(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    const std::size_t size = rest.starts_with(trueMinus)
                                 ? trueMinus.size()
                                 : rest.starts_with('+') || rest.starts_with('-');
    const bool ends = rest.size() == size || !inWord(rest[size]) || isCloser(rest[size]) ||
                      (rest[0] == '+' && isUpper(rest[size]) && at > 0 && !isUpper(text[at - 1]));
    return ends ? size : 0;
}

/// What may stand in a formula beside the symbols of the elements.
constexpr std::array<std::string_view, 40> formulaShorthands{
    "Me",   "Et",  "Bu",  "Ph",   "Bn",  "Bz",  "Boc", "Cbz", "Fmoc", "Tf",
    "Ms",   "Ns",  "Cy",  "Cp",   "Mes", "Tol", "Py",  "Piv", "Hex",  "Oct",
    "Pent", "Ad",  "Tr",  "Bpin", "Hal", "Alk", "Nu",  "Ln",  "TMS",  "TBS",
    "TES",  "TFA", "THF", "DMF",  "D",   "L",   "M",   "R",   "X",    "Nf"};

/// The length of the longest symbol at the start of `text`.
std::size_t symbolLength(std::string_view text) {
    std::size_t longest = 0;
    for (const std::size_t size : {1U, 2U}) {
        longest = size <= text.size() && elementWithSymbol(text.substr(0, size)) ? size : longest;
    }
    for (const std::string_view name : formulaShorthands) {
        longest = text.starts_with(name) ? std::max(longest, name.size()) : longest;
    }
    return longest;
}

struct WordMakeUp {
    int symbols = 0;
    int largestCount = 0;
    bool valid = true;
    /// Whether it has a small letter, a bracket, or a count before its end.
    bool shaped = false;
};

WordMakeUp makeUpOf(std::string_view word) {
    WordMakeUp makeUp;
    int depth = 0;
    for (std::size_t at = 0; at < word.size() && makeUp.valid;) {
        const std::string_view rest = word.substr(at);
        std::size_t size = symbolLength(rest);
        if (isFigure(rest[0])) {
            int count = 0;
            for (size = 0; size < rest.size() && isFigure(rest[size]); ++size) {
                count = std::min(count * 10 + rest[size] - '0', 100'000);
            }
            // Digits that lead are an amount, as in 2H2O.
            const bool leads = at == 0 || word[at - 1] == '(' || word[at - 1] == '[';
            makeUp.valid = leads || (count > 1 && rest[0] != '0');
            makeUp.largestCount = std::max(makeUp.largestCount, leads ? 0 : count);
            makeUp.shaped |= !leads && size < rest.size() && !isCloser(rest[size]);
        } else if (!isUpper(rest[0]) && !isLower(rest[0])) {
            depth += isCloser(rest[0]) ? -1 : 1;
            makeUp.shaped |= isCloser(rest[0]) && rest.size() > 1;
            size = 1;
        } else if (size > 0 &&
                   (size == rest.size() || !isLower(rest[size]) || makeUp.symbols > 0)) {
            ++makeUp.symbols;
            makeUp.shaped |= size > 1;
        } else {
            // The names of ligands: the dba of Pd2(dba)3, the pin of B2pin2, the t of tBuOK.
            size = 1;
            const bool prefix = rest.size() > 1 && isUpper(rest[1]) && isLower(rest[0]);
            makeUp.valid = prefix || (makeUp.symbols > 0 && depth > 0) ||
                           (makeUp.symbols > 0 && makeUp.shaped && isLower(rest[0]));
        }
        at += size;
    }
    return makeUp;
}

bool spellsFormula(std::string_view word, bool charged) {
    const WordMakeUp makeUp = makeUpOf(word);
    constexpr int largestPlainCount = 12;
    constexpr int largestCount = 999;
    if (!makeUp.valid || makeUp.symbols == 0 || makeUp.largestCount > largestCount ||
        (makeUp.symbols > 1 && !makeUp.shaped && makeUp.largestCount > largestPlainCount)) {
        return false;
    }
    if (makeUp.symbols > 1 || charged) {
        return true;
    }
    // One symbol and a number is more often a name (C2, S1, H5) than a molecule.
    constexpr std::array<std::string_view, 15> molecules{"H2", "D2",  "N2",  "O2", "O3",
                                                         "F2", "Cl2", "Br2", "I2", "S8",
                                                         "P4", "C60", "C70", "N3", "Ph2"};
    word.remove_prefix(std::min(word.find_first_not_of("([{0123456789"), word.size()));
    return std::ranges::count(molecules, word.substr(0, word.find_first_of(")]}"))) > 0 ||
           word.find('(') != std::string_view::npos || word.find("pin") != std::string_view::npos;
}

/// Without the size of its charge if it is an anion such as SO42-, whose count is 4 and not 42.
std::string_view withoutAnionSize(std::string_view word, std::string_view sign) {
    const bool hasSize = !sign.empty() && sign != "+" && word.size() > 2 && word.back() > '1' &&
                         word.back() <= '4' && isFigure(word[word.size() - 2]) &&
                         word[word.size() - 2] > '1';
    return hasSize ? word.substr(0, word.size() - 1) : word;
}

/// Sets the word [begin, end), after which `sign` bytes are a charge.
void setLevels(std::string_view text, std::size_t begin, std::size_t end, std::size_t sign,
               std::vector<Level>& levels) {
    for (std::size_t at = begin + 1; at < end; ++at) {
        const char before = text[at - 1];
        if (isFigure(text[at]) && (isUpper(before) || isLower(before) || isCloser(before) ||
                                   levels[at - 1] == Level::Lowered)) {
            levels[at] = Level::Lowered;
        }
    }
    if (sign == 0) {
        return;
    }
    std::fill_n(levels.begin() + end, sign, Level::Raised);
    // The last digit is the size of the charge in Fe3+, SO42- and [PtCl4]2-, but not in NH4+.
    const std::string_view word = text.substr(begin, end - begin);
    if (word.size() > 1 && isFigure(word.back())) {
        const char before = word[word.size() - 2];
        const std::optional<Element> lone = elementWithSymbol(word.substr(0, word.size() - 1));
        const bool twoCounts =
            isFigure(before) && before > '1' && word.back() <= '4' && word.back() > '1';
        if (before == ']' || twoCounts || (lone && (isMetal(*lone) || word == "S2"))) {
            levels[end - 1] = Level::Raised;
        }
    }
}

std::vector<Level> levelsOfWords(std::string_view text, bool allAreFormulas) {
    std::vector<Level> levels(text.size(), Level::Baseline);
    for (std::size_t begin = 0; begin < text.size(); ++begin) {
        std::size_t end = begin;
        while (end < text.size() && inWord(text[end])) {
            ++end;
        }
        if (end > begin) {
            const std::string_view word = text.substr(begin, end - begin);
            const bool named = std::ranges::any_of(word, isUpper);
            // The hyphen of "N- and O-alkylation" is no charge.
            const std::size_t sign = named && !text.substr(end).starts_with("- and") &&
                                             !text.substr(end).starts_with("- or")
                                         ? chargeSignAt(text, end)
                                         : 0;
            if (allAreFormulas ||
                spellsFormula(withoutAnionSize(word, text.substr(end, sign)), sign > 0)) {
                setLevels(text, begin, end, sign, levels);
            }
            begin = end;
        }
    }
    return levels;
}

} // namespace

std::vector<Level> levelsInFormula(std::string_view text) {
    return levelsOfWords(text, true);
}

std::vector<Level> levelsInProse(std::string_view text) {
    return levelsOfWords(text, false);
}

} // namespace locant
