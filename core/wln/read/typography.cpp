#include "wln/read/typography.h"

#include "wln/read/cursor.h"
#include "wln/read/notes.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

struct Substitution {
    std::string_view found;
    std::string_view meant;
    std::string_view repair;
};

constexpr std::string_view oddSpace = "unusual spaces";
constexpr std::string_view oddDash = "typographic dashes";
constexpr std::string_view invisible = "invisible characters";
constexpr std::string_view entity = "HTML entities";

constexpr auto substitutions = std::to_array<Substitution>({
    {"&amp;", "&", entity},    {"&AMP;", "&", entity},    {"&#38;", "&", entity},
    {"&nbsp;", " ", entity},   {"&quot;", "\"", entity},  {"\u00A0", " ", oddSpace},
    {"\u2002", " ", oddSpace}, {"\u2003", " ", oddSpace}, {"\u2007", " ", oddSpace},
    {"\u2009", " ", oddSpace}, {"\u202F", " ", oddSpace}, {"\u3000", " ", oddSpace},
    {"\t", " ", oddSpace},     {"\u2010", "-", oddDash},  {"\u2011", "-", oddDash},
    {"\u2012", "-", oddDash},  {"\u2013", "-", oddDash},  {"\u2014", "--", oddDash},
    {"\u2212", "-", oddDash},  {"\u200B", "", invisible}, {"\u200C", "", invisible},
    {"\u200D", "", invisible}, {"\u2060", "", invisible}, {"\uFEFF", "", invisible},
    {"\u00AD", "", invisible},
});

constexpr std::array<std::pair<std::string_view, std::string_view>, 6> quotationMarks{
    {{"\"", "\""},
     {"'", "'"},
     {"`", "`"},
     {"\u201C", "\u201D"},
     {"\u2018", "\u2019"},
     {"\u00AB", "\u00BB"}}};

bool isLowerCase(char letter) {
    return letter >= 'a' && letter <= 'z';
}

void substituteCharacters(EditedText& text) {
    for (int at = 0; at < text.size();) {
        const std::string_view rest = std::string_view(text.text()).substr(at);
        const bool plain = rest[0] >= ' ' && rest[0] <= '~' && rest[0] != '&';
        const auto found =
            plain ? substitutions.end()
                  : std::ranges::find_if(substitutions, [rest](const Substitution& one) {
                        return rest.starts_with(one.found);
                    });
        if (found == substitutions.end()) {
            ++at;
        } else {
            text.replace({at, at + static_cast<int>(found->found.size())}, found->meant,
                         found->repair);
        }
    }
}

void trim(EditedText& text) {
    constexpr std::string_view blanks = " \r\n";
    constexpr std::string_view repair = "blank space at an end";
    const int end = static_cast<int>(text.text().find_last_not_of(blanks) + 1);
    if (end < text.size()) {
        text.replace({end, text.size()}, "", repair);
    }
    if (const int begin = end == 0 ? 0 : static_cast<int>(text.text().find_first_not_of(blanks));
        begin > 0) {
        text.replace({0, begin}, "", repair);
    }
}

void removeQuotationMarks(EditedText& text) {
    constexpr std::string_view repair = "quotation marks";
    for (const auto& [opening, closing] : quotationMarks) {
        if (text.text().size() > opening.size() + closing.size() &&
            text.text().starts_with(opening) && text.text().ends_with(closing)) {
            text.replace({text.size() - static_cast<int>(closing.size()), text.size()}, "", repair);
            text.replace({0, static_cast<int>(opening.size())}, "", repair);
            trim(text);
        }
    }
}

void removePrefix(EditedText& text) {
    const std::string start = lowerCased(std::string_view(text.text()).substr(0, 5));
    if (start.starts_with("wln:") || start.starts_with("wln=") || start == "wln :") {
        text.replace({0, start == "wln :" ? 5 : 4}, "", "a WLN: prefix");
        trim(text);
    }
}

void singleSpaces(EditedText& text) {
    for (int at = 0; at < text.size(); ++at) {
        if (const int spaces = Cursor{text.text(), at}.runOf(' '); spaces > 1) {
            text.replace({at + 1, at + spaces}, "", "doubled spaces");
        }
    }
}

/// A remark in brackets after the notation, or a note whose space was lost.
void markNote(EditedText& text) {
    const std::string_view body = std::string_view(text.text()).substr(0, startOfNote(text.text()));
    const auto firstLower =
        static_cast<std::size_t>(std::ranges::find_if(body, isLowerCase) - body.begin());
    const std::size_t bracket = std::min(body.find(" ("), body.find(" ["));
    const std::size_t ampersands = body.rfind("&&", firstLower);
    if (bracket < firstLower && isOneOf(body.back(), ")]")) {
        const int at = static_cast<int>(bracket);
        text.replace({at, at + 1}, " &&", "a remark in brackets");
    } else if (firstLower < body.size() && ampersands != std::string_view::npos) {
        const int at = static_cast<int>(ampersands);
        text.replace({at, at}, " ", "a lost space");
    }
}

void raiseCase(EditedText& text) {
    const int end = startOfNote(text.text());
    for (int at = 0; at < end; ++at) {
        if (const char letter = text.text()[at]; isLowerCase(letter)) {
            text.replace({at, at + 1}, std::string(1, static_cast<char>(letter - 'a' + 'A')),
                         "lower case");
        }
    }
}

bool hasSyllableOfName(std::string_view text) {
    constexpr auto syllables = std::to_array<std::string_view>(
        {"yl", "ol", "ane", "ate", "ide", "ine", "one", "ene", "acid"});
    return std::ranges::any_of(syllables, [text](std::string_view syllable) {
        return text.find(syllable) != std::string_view::npos;
    });
}

/// Formulas mix their cases, and SMILES has rings of c; a notation typed without the shift key has
/// neither.
bool isFormulaOrSmiles(std::string_view text) {
    const bool mixed =
        std::ranges::any_of(text, isCapital) && text.find_first_of(" -") == std::string_view::npos;
    return mixed || text.find("cc") != std::string_view::npos;
}

/// Without a digit, WLN nearly always has a letter that is rare in words, and few vowels.
bool isWord(std::string_view text) {
    const std::string lower = lowerCased(text);
    const auto vowels =
        std::ranges::count_if(lower, [](char letter) { return isOneOf(letter, "aeiouy"); });
    const bool rareLetter = lower.find_first_of("qj") != std::string::npos;
    const bool likelyLetter = lower.find_first_of("rvxz") != std::string::npos;
    return rareLetter ? vowels * 2 > std::ssize(text)
                      : !likelyLetter || vowels * 3 >= std::ssize(text);
}

} // namespace

int startOfNote(std::string_view text) {
    for (std::size_t at = text.find(" &&"); at != std::string_view::npos;
         at = text.find(" &&", at + 1)) {
        // The saturation marks of a ring description can begin in the same way.
        const std::size_t after = text.find_first_not_of("&Tt ", at);
        if (after == std::string_view::npos || !isOneOf(text[after], "Jj")) {
            return static_cast<int>(at);
        }
    }
    return static_cast<int>(text.size());
}

bool looksLikeProse(std::string_view text) {
    text = text.substr(0, startOfNote(text));
    if (std::ranges::none_of(text, isLowerCase) || text.find('&') != std::string_view::npos ||
        text.starts_with('.')) {
        return false;
    }
    return hasSyllableOfName(text) ||
           (std::ranges::any_of(text, isDigit) ? isFormulaOrSmiles(text) : isWord(text));
}

void undoTypography(EditedText& text) {
    substituteCharacters(text);
    trim(text);
    removeQuotationMarks(text);
    removePrefix(text);
    removeQuotationMarks(text);
    singleSpaces(text);
    markNote(text);
    if (!looksLikeProse(text.text())) {
        raiseCase(text);
    }
}

} // namespace locant::wln
