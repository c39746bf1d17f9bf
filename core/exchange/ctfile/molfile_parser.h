#pragma once

#include "exchange/completion.h"
#include "exchange/ctfile/molfile_mending.h"

namespace locant::exchange {

/// What a molfile states. Positions come in the file's units. One without a flat drawing gives
/// stated stereo instead, from its three dimensions or its parities.
Result<StatedTable> parseMolfile(const MendedMolfile& mended);
Result<StatedTable> parseMolfile(const std::string& molfile);

} // namespace locant::exchange
