#include "search/extract.h"

#include "formats/text.h"
#include "search/lookalikes.h"
#include "wln/read/reader.h"

#include <algorithm>

namespace locant {
namespace {

constexpr std::string_view notationSymbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789&-/*";
constexpr std::size_t mostWordsInNotation = 100;

/// Where the word that begins here ends. Full stops and commas are punctuation, but for those in an
/// inorganic formula (&.B-F4) and in a stereo suffix (-D,GLU).
std::size_t endOfWord(std::string_view line, std::size_t begin) {
    const std::string_view rest = line.substr(begin);
    const bool inorganic = rest.starts_with("&.") || rest.starts_with('.');
    const std::string symbols = std::string(notationSymbols) + (inorganic               ? "."
                                                                : rest.starts_with('-') ? ","
                                                                                        : "");
    const std::string_view word = rest.substr(0, rest.find_first_not_of(symbols));
    return begin + word.find_last_of(notationSymbols) + 1;
}

/// Whether the byte at `offset` belongs to a word: a letter of any script, but no dash or quote.
bool joinsWord(std::string_view line, std::size_t offset) {
    if (offset >= line.size()) {
        return false;
    }
    const std::string_view from = line.substr(firstBytes(line, offset).size());
    const auto lead = static_cast<unsigned char>(from.front());
    const bool subscript = from.starts_with("\xE2\x82");
    return containsAnyOf(from.substr(0, 1), smallLetters) ||
           containsAnyOf(from.substr(0, 1), "_=\\") || subscript || (lead > 0xC2 && lead != 0xE2);
}

/// The stretches of a line that consist of WLN's symbols and are not parts of other words.
std::vector<Span> wordsOf(std::string_view line) {
    std::vector<Span> words;
    for (std::size_t end = 0; end < line.size();) {
        std::size_t begin = std::min(line.find_first_of(notationSymbols, end), line.size());
        if (begin == line.size()) {
            break;
        }
        if (line.substr(end, begin - end).ends_with(" .") || (begin == 1 && line[0] == '.')) {
            --begin;
        }
        end = endOfWord(line, begin);
        if ((begin > 0 && joinsWord(line, begin - 1)) || joinsWord(line, end)) {
            continue;
        }
        words.push_back({static_cast<int>(begin), static_cast<int>(end)});
    }
    return words;
}

/// Typesetters keep a notation on one line with non-breaking spaces.
std::string withPlainSpaces(std::string_view line) {
    std::string plain;
    for (; !line.empty();
         line.remove_prefix(line.starts_with(noBreakSpace) ? noBreakSpace.size() : 1)) {
        plain += line.starts_with(noBreakSpace) ? ' ' : line.front();
    }
    return plain;
}

/// Finds the notations in one line.
class LineSearch {
public:
    explicit LineSearch(std::string_view line) : line_(line), words_(wordsOf(line)) {}

    std::vector<Span> notations() const {
        std::vector<Span> found;
        for (std::size_t first = 0; first < words_.size();) {
            const std::size_t end = endOfNotation(first);
            if (end > first && isCutShort(end)) {
                first = endOfRun(first);
                continue;
            }
            if (end > first && isConvincing(spanOf(first, end))) {
                found.push_back(spanOf(first, end));
                first = end;
            } else {
                ++first;
            }
        }
        return found;
    }

private:
    std::string_view textOf(Span span) const {
        return line_.substr(span.begin, span.end - span.begin);
    }

    /// Without the asterisks that mark emphasis.
    Span spanOf(std::size_t first, std::size_t end) const {
        Span span{words_[first].begin, words_[end - 1].end};
        const std::string_view text = textOf(span);
        if (text.size() > 4 && text.starts_with("**") && text.ends_with("**")) {
            span = {span.begin + 2, span.end - 2};
        }
        return span;
    }

    bool followsAfterSpace(std::size_t word) const {
        return word < words_.size() && textOf({words_[word - 1].end, words_[word].begin}) == " ";
    }

    std::size_t endOfRun(std::size_t first) const {
        std::size_t end = first + 1;
        while (end - first < mostWordsInNotation && followsAfterSpace(end)) {
            ++end;
        }
        return end;
    }

    /// A number after a notation reads as a multiplier. It is one after a salt or a multiplied
    /// group, but not after a notation that is whole without it.
    bool endsInAmount(std::size_t first, std::size_t end, bool beforeProse) const {
        if (end - first < 2 || !consistsOf(textOf(words_[end - 1]), digitCharacters)) {
            return false;
        }
        const std::string_view before = textOf(spanOf(first, end - 1));
        if (containsText(before, " &") || containsText(before, "/")) {
            return false;
        }
        return (beforeProse && !containsText(before, "-")) || isWellOrdered(before);
    }

    /// A lone dash ends no notation, nor does "A" or "I" before more prose, even where it could.
    bool endsInProse(std::size_t first, std::size_t end) const {
        const std::string_view last = textOf(words_[end - 1]);
        const std::string_view rest = line_.substr(words_[end - 1].end);
        const bool beforeProse = rest.starts_with(' ') && joinsWord(rest, 1);
        return consistsOf(last, "-/*&") || (beforeProse && (last == "A" || last == "I")) ||
               endsInAmount(first, end, beforeProse);
    }

    /// One past the last word of the longest valid notation from `first`; `first` if there is none.
    std::size_t endOfNotation(std::size_t first) const {
        // A fault may show some words before its cause, as when a later locant overfills an atom.
        constexpr std::size_t wordsPastFault = 12;
        std::size_t end = endOfRun(first);
        for (; end > first; --end) {
            if (endsInProse(first, end)) {
                continue;
            }
            const Span span = spanOf(first, end);
            const Result<Reading> reading = wln::read(textOf(span), {.strict = true});
            if (reading) {
                break;
            }
            const int fault =
                span.begin + reading.problem().place.value_or(Span{span.end - span.begin}).begin;
            while (end - first > wordsPastFault && words_[end - wordsPastFault].begin > fault) {
                --end;
            }
        }
        return end;
    }

    /// Whether the notation before word `next` is only the beginning of one that is damaged.
    bool isCutShort(std::size_t next) const {
        if (!followsAfterSpace(next)) {
            return false;
        }
        const std::string_view word = textOf(words_[next]);
        const bool continues = containsAnyOf(word.substr(0, 1), capitalLetters) &&
                               containsAnyOf(word, "0123456789&") && !isFormula(word);
        return continues && endOfNotation(next) == next;
    }

    /// Whether the text says that WLN follows.
    bool isAnnounced(Span span) const {
        const int from = std::max(0, span.begin - 20);
        const std::string before = lowerCased(textOf({from, span.begin}));
        const std::vector<std::string_view> words = splitAt(before, " :=(\"'");
        const std::size_t skipped = !words.empty() && words.back() == "is" ? 1 : 0;
        return words.size() > skipped && (words[words.size() - 1 - skipped] == "wln" ||
                                          words[words.size() - 1 - skipped] == "notation");
    }

    bool isConvincing(Span span) const {
        const std::string_view text = textOf(span);
        return isUnmistakable(text) || (isAnnounced(span) && mayBeMeantAsWln(text));
    }

    std::string_view line_;
    std::vector<Span> words_;
};

} // namespace

std::vector<Record> extractNotations(std::string_view text) {
    std::vector<Record> records;
    long long number = 1;
    for (std::size_t begin = 0; begin < text.size(); ++number) {
        const std::string_view given = text.substr(begin, text.find('\n', begin) - begin);
        const std::string line = withPlainSpaces(given);
        int column = 1;
        int counted = 0;
        for (const Span span : LineSearch(line).notations()) {
            column += characterCount(line.substr(counted, span.begin - counted));
            counted = span.begin;
            records.push_back({.format = formatNamed("wln"),
                               .text = line.substr(span.begin, span.end - span.begin),
                               .line = number,
                               .column = column});
        }
        begin += given.size() + 1;
    }
    return records;
}

} // namespace locant
