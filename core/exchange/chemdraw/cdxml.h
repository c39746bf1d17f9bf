#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// Every structure of a ChemDraw XML document, as one molecule. Captions become the notes; arrows
/// and other graphics are named in a warning.
Result<Reading> readCdxml(std::string_view text, const ReadOptions& options = {});

} // namespace locant::exchange
