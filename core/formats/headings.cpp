#include "formats/headings.h"

#include "formats/name_detection.h"
#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

constexpr std::string_view wordSeparators = " _-.:#()[]";

bool isOneOf(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return equalIgnoringCase(text, word); });
}

const Format* formatOfWord(std::string_view word) {
    const Format* format = formatNamed(isOneOf(word, {"wiswesser"}) ? "wln" : word);
    // A column headed "Name" is read as names only if there is no notation.
    return format != nullptr && format != &nameFormat() && format->read && format->isLineFormat()
               ? format
               : nullptr;
}

} // namespace

const Format* formatOfHeading(std::string_view heading) {
    const Format* format = formatOfWord(heading);
    for (const std::string_view word : splitAt(heading, wordSeparators)) {
        if (isOneOf(word, {"key", "original"})) {
            return nullptr;
        }
        format = format == nullptr ? formatOfWord(word) : format;
    }
    return format;
}

bool isNotationHeading(std::string_view heading) {
    return formatOfWord(heading) != nullptr || isOneOf(heading, {"notation", "structure"});
}

int nameHeadingRank(std::string_view heading) {
    if (isOneOf(heading, {"name"})) {
        return 2;
    }
    const std::vector<std::string_view> words = splitAt(heading, wordSeparators);
    const bool qualified = words.size() == 2 && isOneOf(words[1], {"name"}) &&
                           isOneOf(words[0], {"compound", "chemical", "molecule", "substance"});
    return qualified || isOneOf(heading, {"title", "compound", "names"}) ? 1 : 0;
}

int identifierHeadingRank(std::string_view heading) {
    const auto small = [&](std::size_t at) {
        return containsAnyOf(heading.substr(at, 1), smallLetters);
    };
    const std::vector<std::string_view> words = splitAt(heading, wordSeparators);
    if (words.empty()) {
        return heading == "#" ? 1 : 0;
    }
    // "CompoundID" and "molId", but not "acid" or "SOLID".
    const bool joinedOn = heading.size() > 2 && small(heading.size() - 3) &&
                          (heading.ends_with("ID") || heading.ends_with("Id"));
    if (joinedOn || isOneOf(words.front(), {"id"}) ||
        isOneOf(words.back(), {"id", "identifier", "cid", "sid", "molid", "idnumber"})) {
        return 2;
    }
    return isOneOf(words.back(), {"no", "nr", "number", "code", "regno", "accession", "ref"}) ||
                   isOneOf(words.front(), {"cas", "casrn", "nsc"})
               ? 1
               : 0;
}

} // namespace locant
