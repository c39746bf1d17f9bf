#include "harness/benchmark.h"

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace locant::bench {
namespace {

Cost costOf(const rusage& usage) {
    const auto seconds = [](timeval time) { return time.tv_sec + time.tv_usec / 1e6; };
    return {0, seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss / 1024.0};
}

Cost ownCost() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return costOf(usage);
}

Cost medianOf(int runs, const std::function<Cost()>& once) {
    std::vector<Cost> costs;
    for (int nth = 0; nth < runs; ++nth) {
        const auto start = std::chrono::steady_clock::now();
        Cost& cost = costs.emplace_back(once());
        cost.wall = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
    std::ranges::sort(costs, {}, &Cost::wall);
    return costs[costs.size() / 2];
}

Cost runProcess(std::vector<std::string> command, const std::string& output) {
    std::vector<char*> words(command.size() + 1);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const int failure = posix_spawnp(&child, words[0], &files, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    int status = 0;
    rusage usage{};
    if (failure != 0 || wait4(child, &status, 0, &usage) != child || !WIFEXITED(status)) {
        throw std::runtime_error(command[0] + " did not run to its end");
    }
    return costOf(usage);
}

} // namespace

Cost measure(const std::function<void()>& work, int runs) {
    return medianOf(runs, [&] {
        const double before = ownCost().cpu;
        work();
        Cost cost = ownCost();
        cost.cpu -= before;
        return cost;
    });
}

Cost measureProcess(const std::vector<std::string>& command, int runs, const std::string& output) {
    return medianOf(runs, [&] { return runProcess(command, output); });
}

std::pair<double, double> inTurn(const std::function<double()>& first,
                                 const std::function<double()>& second, int rounds) {
    std::vector<std::pair<double, double>> times(rounds);
    for (auto& [one, other] : times) {
        one = first();
        other = second();
    }
    std::ranges::sort(times, {}, [](const auto& pair) { return pair.second / pair.first; });
    return times[times.size() / 2];
}

} // namespace locant::bench
