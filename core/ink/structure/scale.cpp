#include "ink/structure/scale.h"

#include "ink/geometry/cost.h"
#include "molecule/placement.h"

namespace locant::ink {
namespace {

/// In a larger sketch, bonds outweigh letters enough to give the scale.
constexpr std::size_t smallSketch = 24;
constexpr double usualLetterHeight = 0.42;

std::optional<double> lengthByLetters(const std::vector<Trace>& traces,
                                      CharacterReader& characters) {
    std::vector<double> heights;
    for (const Trace& trace : traces) {
        const CharacterCosts& costs = characters.read({&trace});
        const double height = boxOf(trace.path).height();
        const auto isLikely = [&](char letter) { return costs.of(letter) < 1; };
        if (height > 0 && std::ranges::any_of(std::string_view("CNOSPBHFR"), isLikely)) {
            heights.push_back(height);
        }
    }
    return heights.empty() ? std::nullopt : std::optional(median(heights) / usualLetterHeight);
}

bool differ(double first, double second, double factor) {
    return std::max(first, second) > factor * std::min(first, second);
}

} // namespace

std::optional<double> lengthOfStraights(const std::vector<Trace>& traces) {
    std::vector<double> lengths;
    double total = 0;
    for (const Trace& trace : traces) {
        const double size = boxOf(trace.path).size();
        if (!(size > 1e-12)) {
            continue;
        }
        const double steps =
            std::min(32 * lengthOf(trace.path) / size, 2.0 * trace.path.size() + 32);
        const Path path =
            smoothed(resampled(trace.path, static_cast<int>(std::min(steps, 1000.0))));
        const std::vector<int> cuts = turningPoints(path, size / 100, 0.1);
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            total += lengths.emplace_back(distance(path[cuts[i - 1]], path[cuts[i]]));
        }
    }
    // Letters and second lines are shorter than bonds, so go by the longer part of the ink.
    std::ranges::sort(lengths);
    double passed = 0;
    for (const double length : lengths) {
        passed += length;
        if (passed > 0.72 * total) {
            return length;
        }
    }
    return std::nullopt;
}

std::unique_ptr<Interpretation> interpretAtBestScale(const std::vector<Trace>& traces,
                                                     const Molecule& existing,
                                                     std::optional<double> usualBondLength,
                                                     CharacterReader& characters) {
    const bool isSet = existing.bondCount() > 0 && typicalBondLength(existing) > 0;
    const std::optional<double> expected = isSet ? typicalBondLength(existing) : usualBondLength;
    std::unique_ptr<Interpretation> best;
    double least = 0;
    const auto consider = [&](const Scale& scale, double headStart) {
        auto reading = std::make_unique<Interpretation>(traces, existing, scale, characters);
        const double surprise = expected ? std::log(scale.bondLength / *expected) : 0;
        const double cost = reading->cost() + costOutside(surprise, -0.3, 0.6, isSet ? 0.15 : 0.35);
        if (!best || cost < least + headStart) {
            least = cost;
            best = std::move(reading);
        }
    };

    const bool isSmall = traces.size() <= smallSketch;
    std::vector<double> tried;
    for (const std::optional<double> guess :
         {isSet ? expected : std::nullopt, lengthOfStraights(traces),
          isSmall ? expected : std::nullopt,
          isSmall ? lengthByLetters(traces, characters) : std::nullopt}) {
        if (guess && std::ranges::all_of(tried, [&](double x) { return differ(x, *guess, 1.3); })) {
            tried.push_back(*guess);
            consider({*guess}, 0);
        }
    }
    if (!best) {
        consider({expected.value_or(1)}, 0);
    }
    // Knowing the size of this writer's letters narrows what passes for one, which costs a little.
    const Scale measured = best->measuredScale();
    if (measured.letterHeight || differ(measured.bondLength, best->scale().bondLength, 1.05)) {
        consider(measured, 4);
    }
    return best;
}

} // namespace locant::ink
