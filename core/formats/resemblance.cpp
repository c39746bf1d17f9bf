#include "formats/resemblance.h"

#include "exchange/smiles/reaction_smiles.h"
#include "exchange/smiles/smiles.h"
#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

constexpr std::string_view wlnCharacters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 &-/*";

Resemblance certainIf(bool marked) {
    return marked ? Resemblance::Certain : Resemblance::None;
}

/// A line without the name after its tab; empty for a text of several lines.
std::string_view notationOfLine(std::string_view text) {
    text = trimmed(text);
    return containsAnyOf(text, "\r\n") ? "" : trimmed(text.substr(0, text.find('\t')));
}

std::string outsideBrackets(std::string_view text) {
    std::string outside;
    bool inside = false;
    for (const char symbol : text) {
        if (!inside) {
            outside += symbol;
        }
        inside = symbol == '[' || (inside && symbol != ']');
    }
    return outside;
}

bool hasSmilesAlphabet(std::string_view word) {
    std::string outside = outsideBrackets(word);
    for (std::size_t at = 1; at < outside.size(); ++at) {
        const std::string_view pair = std::string_view(outside).substr(at - 1, 2);
        outside[at] = pair == "Cl" || pair == "Br" ? 'C' : outside[at];
    }
    return !outside.empty() && !containsAnyOf(outside.substr(0, 1), digitCharacters) &&
           consistsOf(outside, "BCNOPSFIbcnops0123456789[()=#$:/\\.%*-<>");
}

/// "C H H 2O" is not methane with a name, nor is "I think" hydrogen iodide.
bool isSmilesBeforeName(std::string_view word, std::string_view name) {
    return word.size() >= 3 && (!consistsOf(word, wlnCharacters) ||
                                !consistsOf(name, wlnCharacters) || !containsAnyOf(name, " &"));
}

bool hasPolishAlphabet(std::string_view notation) {
    const std::string outside = lowerCased(outsideBrackets(notation));
    return containsAnyOf(notation, capitalLetters) &&
           consistsOf(outside, "abcdefghijklmnopqrstuvwxyz0123456789 ,()[*-");
}

/// Polish strings spell out every hydrogen, where WLN and SMILES leave nearly all unwritten.
bool spellsOutHydrogens(std::string_view notation) {
    const std::string outside = outsideBrackets(notation);
    const auto hydrogens = std::count(outside.begin(), outside.end(), 'H');
    return hydrogens >= 2 && containsText(outside, "C") && !containsAnyOf(outside, "&JQV");
}

/// Whether one of `marks` stands directly before one of `following`.
bool hasPair(std::string_view text, std::string_view marks, std::string_view following) {
    return std::adjacent_find(text.begin(), text.end(), [&](char mark, char next) {
               return containsText(marks, {&mark, 1}) && containsText(following, {&next, 1});
           }) != text.end();
}

bool hasWelchMarks(std::string_view notation) {
    return hasPair(notation, "b", digitCharacters) || containsText(notation, "*");
}

bool hasHizMarks(std::string_view notation) {
    return !hasPair(notation, "dt", capitalLetters) && !hasWelchMarks(notation);
}

Resemblance resemblesPolish(std::string_view notation, bool hasMarksOfDialect) {
    if (!hasPolishAlphabet(notation)) {
        return Resemblance::None;
    }
    return hasMarksOfDialect && spellsOutHydrogens(notation) ? Resemblance::Likely
                                                             : Resemblance::Possible;
}

bool hasConnectionTable(std::string_view text) {
    const std::string head = lowerCased(text.substr(0, 4096));
    return containsText(trimmed(text), "\n") && !trimmed(text).starts_with("$RXN") &&
           (containsText(head, " v2000") || containsText(head, " v3000") ||
            containsText(text, "\nM  END"));
}

bool hasXmlElement(std::string_view text, std::string_view element) {
    if (!trimmed(text).starts_with('<')) {
        return false;
    }
    const std::vector<std::string_view> words = splitAt(text.substr(0, 8192), " \t\r\n>/");
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
        const std::string_view name = word.substr(word.find_last_of("<:") + 1);
        return word.starts_with('<') && equalIgnoringCase(name, element);
    });
}

} // namespace

Resemblance resemblesWln(std::string_view text) {
    const std::string_view line = notationOfLine(text);
    const std::string_view notation = line.substr(0, line.find("&&"));
    if (line.empty()) {
        return Resemblance::None;
    }
    const bool plain = consistsOf(notation, wlnCharacters) && !spellsOutHydrogens(notation);
    return plain && !hasSmilesAlphabet(line) ? Resemblance::Likely : Resemblance::Possible;
}

Resemblance resemblesSmiles(std::string_view text) {
    const std::string_view line = notationOfLine(text);
    const std::string_view word = line.substr(0, line.find(' '));
    const std::string_view name = line.substr(word.size());
    const bool hasBlock = exchange::smilesLength(line) > word.size();
    if (hasSmilesAlphabet(word) && (name.empty() || hasBlock || isSmilesBeforeName(word, name))) {
        return Resemblance::Likely;
    }
    return containsAnyOf(word, "()[]=#") ? Resemblance::Possible : Resemblance::None;
}

Resemblance resemblesReactionSmiles(std::string_view text) {
    const std::string_view line = notationOfLine(text);
    const std::string_view word = line.substr(0, line.find(' '));
    return certainIf(exchange::hasReactionArrows(word) && hasSmilesAlphabet(word) &&
                     word.size() > 2 && !word.starts_with('<'));
}

Resemblance resemblesRxn(std::string_view text) {
    return certainIf(trimmed(text).starts_with("$RXN"));
}

Resemblance resemblesMolfile(std::string_view text) {
    return certainIf(hasConnectionTable(text) && !containsText(text, "\n$$$$"));
}

Resemblance resemblesSdFile(std::string_view text) {
    return certainIf(hasConnectionTable(text) && containsText(text, "\n$$$$"));
}

Resemblance resemblesInchi(std::string_view text) {
    return certainIf(equalIgnoringCase(notationOfLine(text).substr(0, 6), "InChI="));
}

Resemblance resemblesEisman(std::string_view text) {
    const std::string_view notation = notationOfLine(text);
    return resemblesPolish(notation, !hasHizMarks(notation) && !hasWelchMarks(notation));
}

Resemblance resemblesHiz(std::string_view text) {
    const std::string_view notation = notationOfLine(text);
    return resemblesPolish(notation, hasHizMarks(notation));
}

Resemblance resemblesHizMatrix(std::string_view text) {
    const std::string_view notation = notationOfLine(text);
    return containsAnyOf(notation, digitCharacters) ? resemblesPolish(notation, false)
                                                    : Resemblance::None;
}

Resemblance resemblesWelch(std::string_view text) {
    const std::string_view notation = notationOfLine(text);
    return resemblesPolish(notation, hasWelchMarks(notation));
}

Resemblance resemblesInkml(std::string_view text) {
    return certainIf(hasXmlElement(text, "ink"));
}

Resemblance resemblesCdxml(std::string_view text) {
    return certainIf(hasXmlElement(text, "CDXML"));
}

} // namespace locant
