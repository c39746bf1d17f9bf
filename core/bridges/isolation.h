#pragma once

#include <functional>
#include <optional>
#include <string>

namespace locant::bridges {

/// Runs `work` in a child process and gives its answer, or nothing if it crashes or runs for ten
/// seconds of processor time. `work` may allocate, but must take no other lock.
std::optional<std::string> runIsolated(const std::function<std::string()>& work);

} // namespace locant::bridges
