#include "bridges/isolation.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

namespace locant::bridges {
namespace {

using Outcome = IsolatedRun::Outcome;

/// Sent last, so that an answer cut short cannot pass for a whole one.
constexpr std::string_view answerEnd = "\nend of answer";

[[noreturn]] void answerAndExit(const std::function<std::string()>& work, int pipeEnd,
                                std::chrono::milliseconds limit) noexcept {
    // A crash here is expected: it must leave no message, run no handler and dump no core.
    if (pipeEnd != STDERR_FILENO) {
        close(STDERR_FILENO);
    }
    for (const int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGALRM, SIGINT, SIGTERM}) {
        std::signal(signal, SIG_DFL);
    }
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // The child ends even if its parent is no longer there to kill it.
    alarm(static_cast<unsigned>(std::chrono::ceil<std::chrono::seconds>(limit).count()) + 1);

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

IsolatedRun awaitAnswer(int pipeEnd, std::chrono::milliseconds limit) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point deadline = Clock::now() + limit;
    std::string bytes;
    std::array<char, 8192> buffer{};
    while (true) {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
        pollfd request{.fd = pipeEnd, .events = POLLIN};
        const int ready = poll(&request, 1, left.count() > 0 ? static_cast<int>(left.count()) : 0);
        if (ready == 0) {
            return {Outcome::TimedOut};
        }
        const ssize_t got = ready < 0 ? -1 : read(pipeEnd, buffer.data(), buffer.size());
        if (got > 0) {
            bytes.append(buffer.data(), got);
        } else if (got == 0 || errno != EINTR) {
            break;
        }
    }
    if (!bytes.ends_with(answerEnd)) {
        return {Outcome::Crashed};
    }
    bytes.resize(bytes.size() - answerEnd.size());
    return {Outcome::Answered, std::move(bytes)};
}

/// A program that another thread starts must not inherit the pipe, or it would never close.
bool openPipe(std::array<int, 2>& ends) {
#ifdef __linux__
    return pipe2(ends.data(), O_CLOEXEC) == 0;
#else
    return pipe(ends.data()) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
#endif
}

} // namespace

IsolatedRun runInChild(const std::function<std::string()>& work, std::chrono::milliseconds limit) {
    std::array<int, 2> ends{};
    if (!openPipe(ends)) {
        return {Outcome::NotStarted, std::strerror(errno)};
    }
    const pid_t child = fork();
    const int forkError = errno;
    if (child == 0) {
        close(ends[0]);
        answerAndExit(work, ends[1], limit);
    }
    close(ends[1]);
    IsolatedRun run = child > 0 ? awaitAnswer(ends[0], limit)
                                : IsolatedRun{Outcome::NotStarted, std::strerror(forkError)};
    close(ends[0]);
    if (run.outcome == Outcome::TimedOut) {
        kill(child, SIGKILL);
    }
    while (child > 0 && waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
    return run;
}

std::optional<std::string> runIsolated(const std::function<std::string()>& work) {
    IsolatedRun run = runInChild(work);
    return run.outcome == Outcome::Answered ? std::optional(std::move(run.text)) : std::nullopt;
}

} // namespace locant::bridges
