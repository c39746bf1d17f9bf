#include "bridges/isolation.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace locant::bridges {
namespace {

/// Sent last, so that an answer cut short cannot pass for a whole one.
constexpr std::string_view answerEnd = "\nend of answer";

[[noreturn]] void answerAndExit(const std::function<std::string()>& work, int pipeEnd) noexcept {
    // A crash here is expected: it must leave no message, run no handler and dump no core.
    if (pipeEnd != STDERR_FILENO) {
        close(STDERR_FILENO);
    }
    for (const int crash : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL}) {
        std::signal(crash, SIG_DFL);
    }
    const rlimit noCore{0, 0};
    const rlimit tenSeconds{10, 10};
    setrlimit(RLIMIT_CORE, &noCore);
    setrlimit(RLIMIT_CPU, &tenSeconds);

    const std::string answer = work().append(answerEnd);
    for (std::string_view left = answer; !left.empty();) {
        const ssize_t sent = write(pipeEnd, left.data(), left.size());
        if (sent < 0 && errno != EINTR) {
            _exit(1);
        }
        left.remove_prefix(sent > 0 ? sent : 0);
    }
    _exit(0);
}

std::string readToEnd(int pipeEnd) {
    std::string bytes;
    std::array<char, 8192> buffer{};
    while (true) {
        const ssize_t got = read(pipeEnd, buffer.data(), buffer.size());
        if (got > 0) {
            bytes.append(buffer.data(), got);
        } else if (got == 0 || errno != EINTR) {
            return bytes;
        }
    }
}

} // namespace

std::optional<std::string> runIsolated(const std::function<std::string()>& work) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        return std::nullopt;
    }
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        answerAndExit(work, ends[1]);
    }
    close(ends[1]);
    std::string answer = readToEnd(ends[0]);
    close(ends[0]);
    while (child > 0 && waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
    if (!answer.ends_with(answerEnd)) {
        return std::nullopt;
    }
    answer.resize(answer.size() - answerEnd.size());
    return answer;
}

} // namespace locant::bridges
