#pragma once

// The reader of version 1.0, for programs written against it. See `chemdraw.h`.

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// As `chemdraw::readCdxml`, but the texts of a page without notes are its notes too.
Result<Reading> readCdxml(std::string_view text, const ReadOptions& options = {});

} // namespace locant::exchange
