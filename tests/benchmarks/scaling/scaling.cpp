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

void compareSizes(const std::string& what, const std::function<void()>& small,
                  const std::function<void()>& large) {
    const auto [shorter, longer] =
        inTurn([&] { return measure(small, 5).wall; }, [&] { return measure(large, 3).wall; }, 21);
    report({what + ": 500 → 5,000 atoms",
            duration(shorter) + " → " + duration(longer) + ", " + number(longer / shorter, 1) + "×",
            "13×"});
}

void writeAndRead(const char* formatName, const std::string& shape, const std::string& unit,
                  int atomsPerUnit) {
    const Format& format = *formatNamed(formatName);
    const std::string subject = std::string(format.title) + ", " + shape;
    const std::array documents{polymer(unit, atomsPerUnit, 500), polymer(unit, atomsPerUnit, 5000)};
    std::vector<std::string> texts;
    for (const Document& document : documents) {
        const Result<Writing> writing = format.write(document, {});
        const Result<Reading> reading =
            writing ? format.read(writing->text, {}) : writing.problem();
        if (!reading) {
            report({subject, "refused: " + reading.problem().cause});
            return;
        }
        texts.push_back(writing->text);
    }
    compareSizes(
        "write " + subject, [&] { std::ignore = format.write(documents[0], {}); },
        [&] { std::ignore = format.write(documents[1], {}); });
    compareSizes(
        "read " + subject, [&] { std::ignore = format.read(texts[0], {}); },
        [&] { std::ignore = format.read(texts[1], {}); });
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    for (const char* format : {"wln", "smiles", "eisman", "mol"}) {
        writeAndRead(format, "chain", "CO", 2);
        writeAndRead(format, "comb", "C(F)", 2);
        writeAndRead(format, "string of rings", "c1ccc(cc1)", 6);
    }
}

} // namespace locant::bench
