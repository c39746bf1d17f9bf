#include "wln/read/reader.h"

#include "molecule/input_limits.h"
#include "wln/read/repair.h"
#include "wln/read/typography.h"

#include <algorithm>

namespace locant::wln {
namespace {

Reading readingOf(Attempt&& attempt) {
    Reading reading;
    reading.molecule = std::move(attempt.draft.molecule);
    reading.notes = std::move(attempt.notes);
    reading.warnings = std::move(attempt.draft.warnings);
    reading.atomSpans.resize(attempt.draft.sites.size());
    std::ranges::transform(attempt.draft.sites, reading.atomSpans.begin(), &Site::span);
    return reading;
}

} // namespace

Result<Reading> read(std::string_view text, const ReadOptions& options) {
    Outcome outcome = readOrRepair(text, {}, !options.strict);
    if (outcome.attempt.fault) {
        return std::move(*outcome.attempt.fault);
    }
    Reading reading = readingOf(std::move(outcome.attempt));
    if (outcome.repaired) {
        reading.repairedText = outcome.repaired->text();
    }
    return reading;
}

Reading readCertainPart(std::string_view text) {
    constexpr int mostCuts = 24;
    EditedText edited(text.substr(0, limits::notationCharacters));
    undoTypography(edited);
    std::string_view part = edited.text();
    for (int cuts = 0; cuts < mostCuts && !part.empty() && !looksLikeProse(edited.text()); ++cuts) {
        Attempt attempt = readStrictly(part, {.halfTyped = true});
        if (!attempt.fault) {
            attempt.draft.warnings.clear();
            referToOriginal(attempt, edited);
            return readingOf(std::move(attempt));
        }
        // A fault in a whole ring description may lie only in its last field.
        const Span fault = attempt.fault->place.value_or(Span{});
        const int size = static_cast<int>(part.size());
        part = part.substr(0, fault.end >= size ? size - 1 : fault.begin);
    }
    return {};
}

std::vector<std::string> locantsOf(std::string_view text) {
    const Outcome outcome = readOrRepair(text, {});
    std::vector<std::string> locants;
    if (!outcome.attempt.fault) {
        for (const Site& site : outcome.attempt.draft.sites) {
            locants.push_back(site.inRing() ? spelling(site.locant) : std::string());
        }
    }
    return locants;
}

} // namespace locant::wln
