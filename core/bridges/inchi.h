#pragma once

#include "bridges/rdkit.h"

#include <string>

namespace locant::bridges {

/// The library makes some structure of nearly any text, and not always the right one.
Result<StatedTable> inchiTable(const std::string& inchi);

/// Of a molecule without a layout, whose spare hydrogens are folded.
Result<std::string> standardInchi(const Molecule& bare);

Result<std::string> inchiKeyOf(const std::string& inchi);

} // namespace locant::bridges
