#pragma once

#include "wln/read/draft.h"

#include <string>
#include <string_view>

namespace locant::wln {

/// What a piece of a finished draft means, in plain words. `symbols` is its text.
std::string wordingOf(const TracedPiece& piece, std::string_view symbols, const Draft& draft);

} // namespace locant::wln
