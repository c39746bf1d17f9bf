#include "exchange/names/common_names.h"
#include "exchange/names/names.h"
#include "harness/benchmark.h"

#include <stdexcept>

namespace locant {
namespace {

constexpr int systematicNameCount = 1000;

void measureTable() {
    const auto read = [](std::string_view name) {
        if (!names::readName(name)) {
            throw std::runtime_error("the table lacks " + std::string(name));
        }
    };
    const bench::Cost first = bench::measure([&] { read("aspirin"); }, 1);
    const std::vector<names::Compound>& compounds = names::commonCompounds();
    const bench::Cost all = bench::measure([&] {
        for (const names::Compound& compound : compounds) {
            read(compound.names.back());
        }
    });
    bench::report({"a name from the table, mean of " + bench::number(compounds.size()),
                   bench::duration(all.wall / compounds.size()) + "; the first " +
                       bench::duration(first.wall),
                   "1 ms"});
}

/// Whole processes, so that starting Java counts on both sides.
void raceOpsin() {
    std::string list;
    int count = 0;
    for (const names::Compound& compound : names::commonCompounds()) {
        // A name that the table knows would never reach OPSIN.
        const std::string name(compound.systematicName);
        if (count < systematicNameCount && names::compoundNamed(name) == nullptr) {
            list += name + '\n';
            ++count;
        }
    }
    for (int carbons = 0; count < systematicNameCount; ++carbons, ++count) {
        list += std::to_string(2 + carbons % 29) + "-bromo-" +
                std::to_string(2 + carbons / 29 % 29) + "-methyltriacontanoic acid\n";
    }
    const std::string file = bench::scratchFile("names.txt", list);
    const bench::Cost ours = bench::measureProcess(
        {bench::program("locant-cli"), "convert", "--from", "name", "--to", "smiles", file}, 3);
    const bench::Cost theirs =
        bench::measureProcess({"java", "-jar", "/usr/share/java/opsin-cli.jar", "-osmi", file}, 3);
    bench::report({"1,000 systematic names to SMILES", bench::duration(ours.wall),
                   "1.2 × OPSIN's time",
                   "OPSIN " + bench::duration(theirs.wall) + ": " +
                       bench::number(ours.wall / theirs.wall, 2) + " × its time"});
}

} // namespace

void bench::run(int /*argc*/, char** /*argv*/) {
    measureTable();
    raceOpsin();
}

} // namespace locant
