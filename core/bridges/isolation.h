#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace locant::bridges {

constexpr std::chrono::seconds isolatedTimeLimit{10};

struct IsolatedRun {
    enum class Outcome : std::uint8_t { Answered, Crashed, TimedOut, NotStarted };

    Outcome outcome = Outcome::Crashed;
    /// The answer, or why no process was started.
    std::string text;
};

/// Runs `work` in a child process, which is killed at the limit. The limit is by the clock, since
/// a child that waits for a lock that another thread held at the fork uses no processor time.
/// `work` may allocate, but must take no other lock.
IsolatedRun runInChild(const std::function<std::string()>& work,
                       std::chrono::milliseconds limit = isolatedTimeLimit);

/// The answer of `runInChild`, if it gave one.
std::optional<std::string> runIsolated(const std::function<std::string()>& work);

} // namespace locant::bridges
