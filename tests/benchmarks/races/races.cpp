// Whole processes of locant-cli and Open Babel, on the same input.

#include "harness/benchmark.h"

namespace locant::bench {
namespace {

/// Open Babel takes a registry number for a chain of that many carbons, and crashes or never ends.
bool isRegistryNumber(const std::string& text) {
    return text.size() >= 5 && text.find_first_not_of("0123456789") >= 5;
}

std::string wallAndCpu(const Cost& cost) {
    return duration(cost.wall) + ", CPU " + duration(cost.cpu);
}

void race(const std::string& what, const std::vector<std::string>& ours,
          const std::vector<std::string>& theirs, const std::string& target) {
    const Cost locant = measureProcess(ours);
    const Cost peer = measureProcess(theirs);
    report({what, wallAndCpu(locant), target,
            "obabel " + wallAndCpu(peer) + ": " + number(peer.wall / locant.wall, 1) + "×"});
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    int count = 0;
    std::string once;
    for (const CorpusRecord& record : corpus()) {
        if (!isRegistryNumber(record.wln)) {
            once += record.wln + '\n';
            ++count;
        }
    }
    std::string tenfold;
    for (int copy = 0; copy < 10; ++copy) {
        tenfold += once;
    }
    const std::string file = scratchFile("corpus.wln", tenfold);
    const std::string cli = program("locant-cli");
    const std::string records = ", " + number(10 * count) + " records";
    race("check --from wln" + records, {cli, "check", "--from", "wln", file},
         {"obabel", "-iwln", file, "-onul", "-e"}, "2×");
    race("convert to SMILES" + records, {cli, "convert", "--from", "wln", "--to", "smiles", file},
         {"obabel", "-iwln", file, "-ocan", "-e"}, "1.5×");
    for (const std::string extension : {"svg", "png"}) {
        const std::string picture = scratchFile("caffeine." + extension, "");
        const std::string caffeine = "Cn1cnc2c1c(=O)n(C)c(=O)n2C";
        race("render caffeine as " + extension,
             {cli, "render", "--from", "smiles", "-e", caffeine, "-o", picture},
             {"obabel", "-:" + caffeine, "-O", picture}, "300 ms");
    }
}

} // namespace locant::bench
