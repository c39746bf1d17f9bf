#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// Reads one SMILES, with the block between bars that makes it a CXSMILES; what follows a blank is
/// its name. Atoms are numbered as they are written, and `[H]` stays an atom only where a count
/// cannot stand for it. `*` is an attachment point, `[*:1]` and `[1*]` are R1. Too many bonds are
/// an error on a light atom such as carbon; on other atoms they are a warning, unless `strict`.
Result<Reading> readSmiles(std::string_view text, const ReadOptions& options = {});

/// Canonical SMILES, with the stereo of `Molecule::stereo` or of the drawing.
Result<Writing> writeSmiles(const Molecule& molecule);

/// The same with atom maps, and a block for stereo groups, labels, spins and brackets.
Result<Writing> writeCxSmiles(const Molecule& molecule);

/// The length of the SMILES that starts the line, with its block if it has one.
std::size_t smilesLength(std::string_view line);

} // namespace locant::exchange
