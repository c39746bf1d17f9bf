#include "ink/structure/scale.h"

#include "ink/geometry/cost.h"
#include "ink/tuning.h"
#include "molecule/placement.h"

namespace locant::ink {
namespace {

std::optional<double> lengthByLetters(const std::vector<Trace>& traces,
                                      CharacterReader& characters) {
    std::vector<double> heights;
    for (const Trace& trace : traces) {
        const CharacterCosts& costs = characters.read({&trace});
        const double height = boxOf(trace.path).height();
        const auto isLikely = [&](char letter) {
            return costs.of(letter) < tuning::scale::clearLetter;
        };
        if (height > 0 && std::ranges::any_of(std::string_view("CNOSPBHFR"), isLikely)) {
            heights.push_back(height);
        }
    }
    return heights.empty() ? std::nullopt
                           : std::optional(median(heights) / tuning::scale::usualLetterHeight);
}

bool differ(double first, double second, double factor) {
    return std::max(first, second) > factor * std::min(first, second);
}

/// The length of straight stretch below which this share of the ink lies.
std::optional<double> lengthOfStraights(const std::vector<Trace>& traces, double share) {
    std::vector<double> lengths;
    double total = 0;
    for (const Trace& trace : traces) {
        const double size = boxOf(trace.path).size();
        if (!(size > 1e-12)) {
            continue;
        }
        const double steps =
            std::min(tuning::scale::stepsPerSize * lengthOf(trace.path) / size,
                     tuning::scale::stepsPerPoint * trace.path.size() + tuning::scale::spareSteps);
        const Path path = smoothed(
            resampled(trace.path, static_cast<int>(std::min(steps, tuning::scale::mostSteps))));
        const std::vector<int> cuts =
            turningPoints(path, size * tuning::scale::jitterShare, tuning::scale::straightShare);
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            total += lengths.emplace_back(distance(path[cuts[i - 1]], path[cuts[i]]));
        }
    }

    std::ranges::sort(lengths);
    double passed = 0;
    for (const double length : lengths) {
        passed += length;
        if (passed > share * total) {
            return length;
        }
    }
    return std::nullopt;
}

} // namespace

double roughBondLength(const std::vector<Trace>& traces, const Molecule& existing) {
    return existing.bondCount() > 0
               ? typicalBondLength(existing)
               : lengthOfStraights(traces, tuning::scale::bondShare).value_or(0);
}

std::unique_ptr<Interpretation> interpretAtBestScale(const std::vector<Trace>& traces,
                                                     const Molecule& existing,
                                                     std::optional<double> usualBondLength,
                                                     CharacterReader& characters,
                                                     std::span<const Ruling> rulings) {
    const bool isSet = existing.bondCount() > 0 && typicalBondLength(existing) > 0;
    const std::optional<double> expected = isSet ? typicalBondLength(existing) : usualBondLength;
    // Letters and second lines are shorter than bonds, so go by the longer part of the ink.
    const std::optional<double> straights = lengthOfStraights(traces, tuning::scale::bondShare);
    const auto costOf = [&](const Interpretation& reading) {
        const double length = reading.scale().bondLength;
        if (expected) {
            return reading.cost() +
                   costOutside(std::log(length / *expected),
                               isSet ? tuning::scale::besideStructure : tuning::scale::besideUsual);
        }
        // At a large enough scale, any drawing passes for a letter or two.
        return reading.cost() +
               (reading.skeleton().bundles.empty() ? tuning::scale::noBondsCost : 0) +
               costAbove(std::log(length / straights.value_or(length)),
                         tuning::scale::overStraights);
    };
    std::unique_ptr<Interpretation> best;
    const auto consider = [&](double bondLength) {
        auto reading = std::make_unique<Interpretation>(traces, existing, Scale{bondLength},
                                                        characters, rulings);
        const Scale measured = reading->measuredScale();
        if (measured.letterHeight ||
            differ(measured.bondLength, bondLength, tuning::scale::rereadFactor)) {
            auto second =
                std::make_unique<Interpretation>(traces, existing, measured, characters, rulings);
            if (const Scale again = second->measuredScale();
                differ(again.bondLength, measured.bondLength, tuning::scale::unsettledFactor)) {
                second =
                    std::make_unique<Interpretation>(traces, existing, again, characters, rulings);
            }
            // Knowing the size of the writer's letters makes each of them cost a little more.
            if (costOf(*second) < costOf(*reading) + tuning::scale::knownLettersCost) {
                reading = std::move(second);
            }
        }
        if (!best || costOf(*reading) < costOf(*best)) {
            best = std::move(reading);
        }
    };

    std::vector<double> tried;
    const auto tryLength = [&](std::optional<double> guess) {
        if (guess && std::ranges::all_of(tried, [&](double x) {
                return differ(x, *guess, tuning::scale::distinctFactor);
            })) {
            tried.push_back(*guess);
            consider(*guess);
        }
    };
    const auto isPoor = [&] {
        return !best || costOf(*best) >
                            tuning::scale::poorReading + tuning::scale::poorStroke * traces.size();
    };
    tryLength(isSet ? expected : std::nullopt);

    if (isPoor()) {
        tryLength(straights);
    }
    if (traces.size() <= tuning::scale::smallSketch) {
        tryLength(expected);
        // Two lines that cross are four bonds.
        tryLength(straights ? std::optional(*straights / 2) : std::nullopt);
        tryLength(lengthOfStraights(traces, tuning::scale::shortBondShare));
    }
    // Where letters outweigh bonds, the straight stretches are too short.
    if (isPoor() && traces.size() <= tuning::scale::mediumSketch) {
        const std::optional<double> byLetters = lengthByLetters(traces, characters);
        const bool isPlausible = !straights ||
                                 byLetters < tuning::scale::plausibleFactor * *straights ||
                                 traces.size() <= tuning::scale::smallSketch;
        tryLength(isPlausible ? byLetters : std::nullopt);
    }
    if (!best) {
        consider(expected.value_or(1));
    }
    return best;
}

} // namespace locant::ink
