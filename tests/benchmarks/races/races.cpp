// Whole processes of locant-cli and Open Babel, on the same input.

#include "harness/benchmark.h"

#include <span>
#include <stdexcept>

namespace locant::bench {
namespace {

std::string linesOf(std::span<const CorpusRecord> records) {
    std::string lines;
    for (const CorpusRecord& record : records) {
        lines += record.wln + '\n';
    }
    return lines;
}

/// Open Babel crashes on a few records; halving finds them, and both programs go without.
std::string survivedByOpenBabel(std::span<const CorpusRecord> records, int& count) {
    try {
        std::string lines = linesOf(records);
        measureProcess({"obabel", "-iwln", scratchFile("trial.wln", lines), "-ocan", "-e"}, 1);
        count += static_cast<int>(records.size());
        return lines;
    } catch (const std::runtime_error&) {
        if (records.size() == 1) {
            return "";
        }
        std::string lines = survivedByOpenBabel(records.first(records.size() / 2), count);
        return lines + survivedByOpenBabel(records.subspan(records.size() / 2), count);
    }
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
    measureProcess({"obabel", "-V"}, 1);
    int count = 0;
    const std::string once = survivedByOpenBabel(corpus(), count);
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
