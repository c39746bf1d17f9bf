#include "formats/format.h"
#include "harness/benchmark.h"

#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace locant::bench {
namespace {

std::filesystem::path largestDrawing(const std::string& extension) {
    std::filesystem::path largest;
    for (const auto& entry : std::filesystem::directory_iterator(sharedPath("drawings"))) {
        if (entry.path().extension() == '.' + extension &&
            (largest.empty() || entry.file_size() > std::filesystem::file_size(largest))) {
            largest = entry.path();
        }
    }
    return largest;
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    for (const std::string extension : {"cdxml", "cdx", "ket"}) {
        const Format& format = *formatNamed(extension);
        std::ostringstream content;
        content << std::ifstream(largestDrawing(extension), std::ios::binary).rdbuf();
        const std::string bytes = content.str();
        Result<Reading> page = Problem{};
        const Cost opening = measure([&] { page = format.read(bytes, {}); });
        if (!page) {
            throw std::runtime_error(page.problem().cause);
        }
        const std::string what = "the largest " + std::string(format.title) + " file, " +
                                 number(static_cast<double>(bytes.size()) / 1000) + " kB";
        report({"opening " + what, duration(opening.wall), "100 ms"});
        report({"saving " + what, duration(measure([&] { (void)format.write(*page, {}); }).wall)});
    }
}

} // namespace locant::bench
