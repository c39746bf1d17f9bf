#include "panels/bar/translation.h"

#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "formats/name_detection.h"
#include "layout/layout.h"
#include "molecule/synonymy.h"
#include "wln/read/reader.h"

namespace locant {
namespace {

std::string writtenAs(const Format& format, const Molecule& molecule, const WriteOptions& options) {
    if (format.write == nullptr || !format.isLineFormat()) {
        return {};
    }
    const auto writing = format.write({.molecule = molecule}, options);
    return writing ? writing->text : std::string();
}

Molecule certainPartOf(std::string_view text) {
    Reading part = wln::readCertainPart(text);
    return part.molecule.empty() || ensureLayout(part) ? Molecule() : part.molecule;
}

Result<std::vector<Interpretation>> readingsOf(std::string_view text, const Format* preferred,
                                               const ReadOptions& options = {}) {
    std::vector<Interpretation> readings = detectNotations(text, options, preferred);
    if (readings.empty()) {
        Result<Interpretation> other = readAnyFormat(text, options, preferred);
        return other ? Result(std::vector{*std::move(other)}) : other.problem();
    }
    // NBS is a SMILES, but the reagent is on offer.
    if (readings.front().format->isLineFormat() && names::compoundNamed(text) != nullptr) {
        if (Result<Reading> named = nameFormat().read(text, options)) {
            readings.push_back({&nameFormat(), *std::move(named)});
        }
    }
    return readings;
}

std::vector<std::string_view> completionsOfTyped(std::string_view text) {
    constexpr std::size_t leastTyped = 3;
    constexpr int mostListed = 8;
    std::vector<std::string_view> found;
    if (text.size() >= leastTyped) {
        found = names::completionsOf(text, mostListed);
    }
    const bool complete =
        found.size() == 1 && names::compoundNamed(text) == names::compoundNamed(found[0]);
    return complete || found.empty() || !detectNotations(text, {.strict = true}).empty()
               ? decltype(found)()
               : found;
}

/// The other readings are only offers, so one that cannot be drawn is dropped.
std::optional<Problem> layOutAll(std::vector<Interpretation>& readings) {
    if (auto problem = ensureLayout(readings.front().reading)) {
        return problem;
    }
    for (auto other = readings.begin() + 1; other != readings.end();) {
        other = ensureLayout(other->reading) ? readings.erase(other) : other + 1;
    }
    return std::nullopt;
}

} // namespace

std::optional<Problem> ensureLayout(Document& document) {
    if (!document.molecule.empty() && !document.molecule.hasLayout) {
        auto drawn = layout::layOut(document.molecule);
        if (!drawn) {
            return drawn.problem();
        }
        document.molecule = *std::move(drawn);
    }
    return std::nullopt;
}

Result<std::vector<Interpretation>> drawableReadings(std::string_view text,
                                                     const Format* preferred) {
    auto readings = readingsOf(text, preferred);
    if (const auto problem = readings ? layOutAll(*readings) : std::nullopt) {
        return *problem;
    }
    return readings;
}

Result<WrittenText> textOfDrawing(const Molecule& drawing, const Format& format,
                                  const WriteOptions& options) {
    const auto writing = format.write({.molecule = drawing}, options);
    if (!writing) {
        return writing.problem();
    }
    return WrittenText{linkWriting(format, *writing, drawing), writing->warnings};
}

TypedText drawingOfText(const std::string& text, const Format& preferred, const Molecule& drawing,
                        const WriteOptions& options, const TypingState& typing) {
    const auto completions =
        typing.finished ? std::vector<std::string_view>() : completionsOfTyped(text);
    const bool begun = !completions.empty() && names::compoundNamed(text) == nullptr &&
                       names::keyOf(completions[0]).starts_with(names::keyOf(text)) &&
                       detectNotations(text).empty();
    if (begun) {
        return {.completions = completions};
    }
    auto readings = readingsOf(text, &preferred, {.cancelled = typing.cancelled});
    if (!readings && closestFormat(text) == &nameFormat()) {
        return {.problem = readings.problem(),
                .completions = completions,
                .nearMisses = names::nearMissesOf(text)};
    }
    if (!readings) {
        return {.problem = readings.problem(),
                .certainPart = &preferred == &wlnFormat() ? certainPartOf(text) : Molecule()};
    }
    const Format& format = *readings->front().format;
    Reading& reading = readings->front().reading;
    TypedText typed{.rewritten = writtenAs(format, reading.molecule, options),
                    .completions = completions};

    const bool holdsStereo = format.name == "smiles" || format.name == "inchi";
    const bool isDrawn = reading.objects.empty() && &format != &nameFormat() &&
                         sameConstitution(reading.molecule, drawing) &&
                         (holdsStereo ? typed.rewritten == writtenAs(format, drawing, options)
                                      : reading.molecule.stereo.empty());
    if (isDrawn) {
        typed.link = linkSynonym(format, text, reading, drawing);
        reading.molecule = drawing;
    } else {
        typed.link = linkReading(format, text, reading);
    }
    if (const auto problem = layOutAll(*readings)) {
        return {.problem = *problem};
    }
    typed.readings = *std::move(readings);
    return typed;
}

} // namespace locant
