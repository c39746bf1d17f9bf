// Whole processes of locant-cli and OSRA, on the same printed pictures.

#include "harness/benchmark.h"

#include <fstream>

namespace locant::bench {

void run(int /*argc*/, char** /*argv*/) {
    constexpr int pictureInEvery = 100;
    const std::string folder = sharedPath("pictures/printed") + '/';
    std::ifstream truth(folder + "truth.tsv");
    double ours = 0;
    double theirs = 0;
    int count = 0;
    std::string row;
    for (int index = 0; std::getline(truth, row); ++index) {
        if (index % pictureInEvery == 0) {
            const std::string picture = folder + row.substr(0, row.find('\t'));
            ours += measureProcess({program("locant-cli"), "convert", "--to", "smiles", picture}, 1)
                        .cpu;
            theirs += measureProcess({"osra", picture}, 1).cpu;
            ++count;
        }
    }
    report({"a printed picture to SMILES, mean of " + number(count),
            "CPU " + duration(ours / count), "150 ms",
            "osra CPU " + duration(theirs / count) + ": " + number(theirs / ours, 1) + "×"});
}

} // namespace locant::bench
