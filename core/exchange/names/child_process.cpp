#include "exchange/names/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace locant::names {

ChildProcess::ChildProcess(std::vector<std::string> command) {
    // A socket rather than pipes, since writing to it need not raise SIGPIPE.
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        return;
    }
    socket_ = ends[0];
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        posix_spawn_file_actions_adddup2(&actions, ends[1], stream);
    }
    if (posix_spawn(&process_, words[0], &actions, nullptr, words.data(), environ) != 0) {
        process_ = -1;
    }
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
}

ChildProcess::~ChildProcess() {
    if (socket_ >= 0) {
        close(socket_);
    }
    if (process_ > 0) {
        kill(process_, SIGKILL);
        while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
}

void ChildProcess::writeLine(const std::string& line) const {
    const std::string bytes = line + '\n';
    if (send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT) !=
        std::ssize(bytes)) {
        shutdown(socket_, SHUT_RDWR);
    }
}

ChildProcess::Outcome ChildProcess::readLine(std::string& line, Deadline deadline,
                                             const std::atomic<bool>* cancelled) {
    constexpr int millisecondsBetweenLooks = 20;
    constexpr std::size_t longestAnswer = 1 << 24;
    std::size_t end = unread_.find('\n');
    while (end == std::string::npos) {
        if (process_ < 0 || unread_.size() > longestAnswer) {
            return Outcome::Ended;
        }
        if (cancelled != nullptr && *cancelled) {
            return Outcome::Cancelled;
        }
        pollfd waiting{socket_, POLLIN, 0};
        if (poll(&waiting, 1, millisecondsBetweenLooks) > 0) {
            std::array<char, 1 << 14> bytes{};
            const ssize_t count = read(socket_, bytes.data(), bytes.size());
            if (count <= 0) {
                return Outcome::Ended;
            }
            unread_.append(bytes.data(), count);
            end = unread_.find('\n', unread_.size() - count);
        } else if (std::chrono::steady_clock::now() > deadline) {
            return Outcome::TimedOut;
        }
    }
    line = unread_.substr(0, end);
    unread_.erase(0, end + 1);
    return Outcome::Line;
}

} // namespace locant::names
