#pragma once

// Each benchmark is a program that prints rows of one table; `./run bench` runs them in turn.

#include <functional>
#include <string>
#include <vector>

namespace locant::bench {

/// Each benchmark defines this. One that shows widgets makes its own QApplication, which is
/// offscreen unless QT_QPA_PLATFORM says otherwise.
void run(int argc, char** argv);

struct Row {
    std::string what;
    std::string locant;
    std::string target;
    /// A peer's figure from the same run, with the peer's name.
    std::string peer;
};

void report(const Row& row);

/// In seconds and megabytes.
struct Cost {
    double wall = 0;
    double cpu = 0;
    double peakMemory = 0;
};

/// The median of several runs. The memory is the peak of this process so far.
Cost measure(const std::function<void()>& work, int runs = 5);

/// The same for a whole process, whose output goes to the file `output`. The first word is looked
/// up in PATH. Throws if the process cannot start or is killed by a signal.
Cost measureProcess(const std::vector<std::string>& command, int runs = 5,
                    const std::string& output = "/dev/null");

/// The times that two works give, from the round with the median ratio. They run in turn, since
/// the speed of a shared machine drifts.
std::pair<double, double> inTurn(const std::function<double()>& first,
                                 const std::function<double()>& second, int rounds);

/// "4.2 ms", "1.31 s".
std::string duration(double seconds);
/// "12,345", "3.5".
std::string number(double value, int decimals = 0);

/// The path of `locant-cli` or `locant` in this build.
std::string program(const std::string& name);

/// A path under the folder of shared data. Throws if nothing is there, which ends the benchmark
/// with a row that says so.
std::string sharedPath(const std::string& relative);

struct CorpusRecord {
    std::string wln;
    std::string smiles;
    bool isConfirmed = false;
};

std::vector<CorpusRecord> corpus();

/// Writes a file that lasts until the benchmark ends, and returns its path.
std::string scratchFile(const std::string& name, const std::string& content);

} // namespace locant::bench
