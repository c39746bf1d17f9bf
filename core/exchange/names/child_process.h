#pragma once

#include <atomic>
#include <chrono>
#include <string>
#include <vector>

namespace locant::names {

/// A program that is talked to in lines. Unlike a QProcess it belongs to no thread and needs no
/// event loop. It is killed when this is destroyed.
class ChildProcess {
public:
    using Deadline = std::chrono::steady_clock::time_point;
    enum class Outcome { Line, Ended, TimedOut, Cancelled };

    /// The first word is the program's path. One that cannot be started has `Ended`.
    explicit ChildProcess(std::vector<std::string> command);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// Never blocks. A program that cannot take the line is cut off, and so has `Ended`.
    void writeLine(const std::string& line) const;
    /// From its output or its error stream.
    Outcome readLine(std::string& line, Deadline deadline, const std::atomic<bool>* cancelled);

private:
    int process_ = -1;
    int socket_ = -1;
    std::string unread_;
};

} // namespace locant::names
