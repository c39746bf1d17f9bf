#include "formats/name_detection.h"

#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "exchange/names/names.h"
#include "formats/record.h"
#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

bool readsAs(const Format& format, std::string_view line) {
    return static_cast<bool>(readRecord(recordOfLine(line, format)));
}

} // namespace

const Format& nameFormat() {
    static const Format& format = *formatNamed("name");
    return format;
}

Resemblance resemblesName(std::string_view text) {
    constexpr int mostLines = 6;
    text = trimmed(text);
    const bool may = std::ranges::count(text, '\n') < mostLines &&
                     names::mayBeName(text.substr(0, text.find('\t')));
    return may ? Resemblance::Possible : Resemblance::None;
}

FormatVote withNamesCounted(const FormatVote& notations, const std::vector<std::string>& lines) {
    constexpr int namesPerNotation = 3;
    std::vector<std::string> candidates;
    int notationCount = 0;
    for (const std::string& line : lines) {
        const bool mayBe = resemblesName(line) != Resemblance::None;
        if (notations.format != nullptr && readsAs(*notations.format, line)) {
            // NBS is a SMILES, but among names it does not speak against them.
            notationCount += names::compoundNamed(line) == nullptr ? 1 : 0;
        } else if (mayBe) {
            candidates.push_back(line);
        }
    }
    const auto outnumber = [&](std::ptrdiff_t count) {
        return count > namesPerNotation * notationCount &&
               (notations.format == nullptr || 2 * count > std::ssize(lines));
    };
    if (!outnumber(std::ssize(candidates))) {
        return notations;
    }
    const FormatVote vote = voteOnFormat(candidates, &nameFormat());
    if (outnumber(vote.weight / soundRecordWeight)) {
        return vote;
    }
    const bool mostlyWords = 2 * candidates.size() > lines.size();
    return notations.format == nullptr && mostlyWords ? FormatVote{&nameFormat()} : notations;
}

std::optional<std::string> nameOfBrokenLines(std::string_view text) {
    const std::vector<std::string_view> lines = splitAt(trimmed(text), "\r\n");
    if (lines.size() < 2 || resemblesName(text) == Resemblance::None || containsText(text, "\t") ||
        std::ranges::all_of(lines,
                            [](std::string_view line) { return !detectFormats(line).empty(); })) {
        return std::nullopt;
    }
    for (const std::string& spelling : names::spellingsOf(text)) {
        if (names::readName(spelling)) {
            return spelling;
        }
    }
    return std::nullopt;
}

} // namespace locant
