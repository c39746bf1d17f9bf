// Time against size: ten times the atoms should take about ten times as long.

#include "formats/format.h"
#include "harness/benchmark.h"

#include <array>
#include <tuple>

namespace locant::bench {
namespace {

/// Repeats a SMILES unit, whose last atom takes the next one.
Document polymer(const std::string& unit, int atomsPerUnit, int atoms) {
    std::string smiles;
    for (int count = atomsPerUnit; count <= atoms; count += atomsPerUnit) {
        smiles += unit;
    }
    return *formatNamed("smiles")->read(smiles, {});
}

/// The seconds to write and to read back; a refusal gives its cause.
Result<std::array<double, 2>> timesOf(const Format& format, const Document& document) {
    const Result<Writing> writing = format.write(document, {});
    if (!writing) {
        return writing.problem();
    }
    if (const Result<Reading> reading = format.read(writing->text, {}); !reading) {
        return reading.problem();
    }
    return std::array{measure([&] { std::ignore = format.write(document, {}); }, 41).wall,
                      measure([&] { std::ignore = format.read(writing->text, {}); }, 41).wall};
}

void compareSizes(const char* formatName, const std::string& shape, const std::string& unit,
                  int atomsPerUnit) {
    const Format& format = *formatNamed(formatName);
    const auto small = timesOf(format, polymer(unit, atomsPerUnit, 500));
    const auto large = timesOf(format, polymer(unit, atomsPerUnit, 5000));
    const std::string subject = std::string(format.title) + ", " + shape + ": 500 → 5,000 atoms";
    if (!small || !large) {
        report({subject, "refused: " + (small ? large : small).problem().cause});
        return;
    }
    for (const int way : {0, 1}) {
        report({(way == 0 ? "write " : "read ") + subject,
                duration((*small)[way]) + " → " + duration((*large)[way]) + ", " +
                    number((*large)[way] / (*small)[way]) + "×",
                "13×"});
    }
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    for (const char* format : {"wln", "smiles", "eisman", "mol"}) {
        compareSizes(format, "chain", "CO", 2);
        compareSizes(format, "comb", "C(F)", 2);
        compareSizes(format, "string of rings", "c1ccc(cc1)", 6);
    }
}

} // namespace locant::bench
