#pragma once

#include "page/notation.h"

#include <string_view>

namespace locant::names {

class Opsin;

/// Reads a common name from the table, or else a systematic one through OPSIN, whose first use
/// takes seconds. An ambiguous name gets a warning, and a refusal lists near misses.
Result<Reading> readName(std::string_view text, const ReadOptions& options = {});
Result<Reading> readNameWith(Opsin& opsin, std::string_view text, const ReadOptions& options = {});

/// Whether the text is in the table or is made of words. It does not start OPSIN.
bool mayBeName(std::string_view text);

} // namespace locant::names
