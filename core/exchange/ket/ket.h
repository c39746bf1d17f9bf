#pragma once

// Ketcher's format, for small molecules and reactions.

#include "page/notation.h"

#include <string_view>

namespace locant::exchange::ket {

/// A biopolymer is refused.
Result<Reading> readKet(std::string_view text, const ReadOptions& options = {});

/// A molecule without a layout is given one.
Result<Writing> writeKet(const Document& document);

bool looksLikeKet(std::string_view text);

} // namespace locant::exchange::ket
