#pragma once

// The row `picture` of the table of formats.

#include "formats/format.h"

#include <optional>

namespace locant {

Resemblance resemblesPicture(std::string_view firstBytes);

/// The drawing that Locant or RDKit left in the file, if there is one that can be read.
std::optional<Reading> readCarriedDrawing(std::string_view bytes, const ReadOptions& options = {});

/// The drawing that the file carries, or else the one that it shows.
Result<Reading> readPictureFile(std::string_view bytes, const ReadOptions& options = {});

} // namespace locant
