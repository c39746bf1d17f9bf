#pragma once

// ChemDraw's two formats. Each holds a whole page.

#include "page/notation.h"

#include <string_view>

namespace locant::exchange::chemdraw {

/// Several pages come one below another. A file that breaks off gives what is whole in it, with a
/// warning of where it stopped.
Result<Reading> readCdxml(std::string_view text, const ReadOptions& options = {});
/// The bytes may be in base64.
Result<Reading> readCdx(std::string_view bytes, const ReadOptions& options = {});

Result<Writing> writeCdxml(const Document& document);
Result<Writing> writeCdx(const Document& document);

/// Whether it starts as CDX does, plain or in base64.
bool looksLikeCdx(std::string_view firstBytes);

} // namespace locant::exchange::chemdraw
