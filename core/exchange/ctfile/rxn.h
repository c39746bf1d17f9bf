#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// Reads V2000 or V3000 as a scheme. Each structure keeps its drawing, but not its place.
Result<Reading> readRxn(std::string_view text, const ReadOptions& options = {});

/// The first reaction of the page, as V2000 if that can hold it.
Result<Writing> writeRxn(const Document& document, const WriteOptions& options = {});

} // namespace locant::exchange
