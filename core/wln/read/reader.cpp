#include "wln/read/reader.h"

#include "molecule/input_limits.h"
#include "wln/read/repair.h"
#include "wln/read/typography.h"

#include <ranges>

namespace locant::wln {
namespace {

void moveInto(Reading& reading, Attempt&& attempt) {
    reading.molecule = std::move(attempt.draft.molecule);
    reading.notes = std::move(attempt.notes);
    reading.warnings = std::move(attempt.draft.warnings);
    const auto spans = std::views::transform(attempt.draft.sites, &Site::span);
    reading.atomSpans = std::vector<Span>(spans.begin(), spans.end());
}

} // namespace

Result<Reading> read(std::string_view text, const ReadOptions& options) {
    Outcome outcome = readOrRepair(text, {}, !options.strict);
    Result<Reading> reading = outcome.attempt.fault ? Result<Reading>(*outcome.attempt.fault)
                                                    : Result<Reading>(std::in_place);
    if (reading) {
        moveInto(*reading, std::move(outcome.attempt));
    }
    if (reading && outcome.repaired) {
        reading->repairedText = outcome.repaired->text();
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
            Reading reading;
            moveInto(reading, std::move(attempt));
            return reading;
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
