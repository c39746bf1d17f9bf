#include "harness/benchmark.h"
#include "molecule/input_limits.h"
#include "wln/read/reader.h"

#include <stdexcept>

namespace locant::bench {
namespace {

void readLongest(const std::string& what, const std::string& notation) {
    const Cost cost = measure([&] {
        if (!wln::read(notation)) {
            throw std::runtime_error("the reader refused " + what);
        }
    });
    report({"read WLN: " + what, duration(cost.wall)});
}

void readInMemory(const std::vector<CorpusRecord>& records, bool strict) {
    int read = 0;
    const Cost cost = measure([&] {
        read = 0;
        for (const CorpusRecord& record : records) {
            read += wln::read(record.wln, {strict}) ? 1 : 0;
        }
    });
    report({std::string("read WLN, ") + (strict ? "strictly" : "with repairs") + " (" +
                number(read) + " read)",
            number(1e6 * cost.wall / static_cast<double>(records.size()), 1) + " µs a record"});
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    std::string rings = "L6TJ";
    for (int atoms = 12; atoms <= limits::heavyAtoms; atoms += 6) {
        rings += " E- BT6NJ";
    }
    readLongest("a chain of 833 rings", rings);
    readLongest("2,499 nested branches", "Q" + std::string(limits::heavyAtoms / 2 - 1, 'Y') + "Q");
    const std::vector<CorpusRecord> records = corpus();
    readInMemory(records, true);
    readInMemory(records, false);
}

} // namespace locant::bench
