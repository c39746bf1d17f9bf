#pragma once

#include "molecule/notation.h"

namespace locant::wln {

/// The canonical notation, which has been read back and found to be this structure. Stereo and
/// isotopes are left out with a warning. An empty molecule gives an empty text.
Result<Writing> write(const Molecule& molecule, const WriteOptions& options = {});

} // namespace locant::wln
