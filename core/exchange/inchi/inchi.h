#pragma once

#include "molecule/notation.h"

#include <string_view>

// The InChI library serves one thread at a time, so calls from several threads queue.
namespace locant::exchange {

Result<Reading> readInchi(std::string_view text, const ReadOptions& options = {});

/// Standard InChI. It has no R-groups or attachment points, and fewer than 1,024 atoms.
Result<Writing> writeInchi(const Molecule& molecule);

Result<Writing> writeInchiKey(const Molecule& molecule);

} // namespace locant::exchange
