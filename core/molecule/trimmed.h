#pragma once

#include <string_view>

namespace locant {

constexpr std::string_view noBreakSpace = "\xC2\xA0";

/// Without spaces, tabs, line ends, non-breaking spaces and zero bytes at either end.
std::string_view trimmed(std::string_view text);

} // namespace locant
