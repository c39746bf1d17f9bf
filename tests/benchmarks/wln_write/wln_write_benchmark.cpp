#include "exchange/smiles/smiles.h"
#include "harness/benchmark.h"
#include "structures/chain.h"
#include "structures/named_ring_systems.h"
#include "structures/structures.h"
#include "wln/write/writer.h"

#include <algorithm>
#include <stdexcept>

namespace locant::bench {
namespace {

double secondsToWrite(const Molecule& molecule, int runs = 5) {
    const auto write = [&] {
        if (const Result<Writing> writing = wln::write(molecule); !writing) {
            throw std::runtime_error(writing.problem().cause);
        }
    };
    return measure(write, runs).cpu;
}

void timeNamedSystems() {
    for (const auto& [name, smiles, notation] : test::namedRingSystems) {
        const bool cage = name == std::string("dodecahedrane") || name == std::string("C60");
        report({std::string("write WLN: ") + name,
                duration(secondsToWrite(test::fromSmiles(smiles))), cage ? "2 s" : "16 ms"});
    }
}

void timeGrowth(const std::string& name, const char* unit, AtomIndex tail) {
    const int unitAtoms = test::fromSmiles(unit).atomCount();
    const Molecule small = test::chainOf(unit, tail, 500 / unitAtoms);
    const Molecule large = test::chainOf(unit, tail, 5'000 / unitAtoms);
    const auto [shorter, longer] =
        inTurn([&] { return secondsToWrite(small); }, [&] { return secondsToWrite(large, 3); }, 21);
    report(
        {"write WLN: " + name + " of 500 and 5,000 atoms",
         duration(shorter) + " and " + duration(longer) + ", " + number(longer / shorter, 1) + "×",
         "13×"});
}

void timeCorpus() {
    std::vector<Molecule> molecules;
    for (const CorpusRecord& record : corpus()) {
        Result<Reading> reading = exchange::readSmiles(record.smiles);
        if (reading && wln::write(reading->molecule)) {
            molecules.push_back(std::move(reading->molecule));
        }
    }
    const auto writeAll = [&] {
        for (const Molecule& molecule : molecules) {
            (void)wln::write(molecule);
        }
    };
    const auto count = static_cast<double>(molecules.size());
    report({"write WLN: " + number(count) + " corpus structures, self-check included, one core",
            number(count / measure(writeAll, 3).cpu) + " a second", "5,000 a second"});

    std::vector<double> times(molecules.size());
    std::ranges::transform(molecules, times.begin(),
                           [](const Molecule& molecule) { return secondsToWrite(molecule, 3); });
    const auto slowest = std::ranges::max_element(times);
    report({"write WLN: the slowest of them, `" +
                wln::write(molecules[slowest - times.begin()])->text + "`",
            duration(*slowest)});
}

} // namespace

void run(int, char**) {
    timeNamedSystems();
    timeGrowth("chain", "OC", 1);
    timeGrowth("comb", "CCl", 0);
    timeGrowth("string of rings", "c1sccc1", 2);
    timeCorpus();
}

} // namespace locant::bench
