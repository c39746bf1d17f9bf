#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// Reads V2000 or V3000, scaled to bonds of length 1. A file without a flat drawing gives a
/// molecule without a layout. Common damage is mended with a warning, or refused if `strict`.
Result<Reading> readMolfile(std::string_view text, const ReadOptions& options = {});

/// Writes V2000, or V3000 where that cannot hold the structure, with the name and the notes. A
/// molecule without a layout gets one. Fields and ink are left out with a warning.
Result<Writing> writeMolfile(const Document& document);
Result<Writing> writeMolfileWith(const Document& document, const WriteOptions& options);

/// One record of an SD file, with or without its closing `$$$$` line.
Result<Reading> readSdRecord(std::string_view text, const ReadOptions& options = {});

/// The molfile, the fields and the closing `$$$$` line.
Result<Writing> writeSdRecord(const Document& document);
Result<Writing> writeSdRecordWith(const Document& document, const WriteOptions& options);

/// The text on one line that cannot pass for the end of a record.
std::string headerLine(std::string_view text, std::string_view lineEnd);

/// The molecule with a layout. Adds a warning for what a connection table will not show of it.
Result<Molecule> drawnForFile(const Molecule& molecule, std::vector<Problem>& warnings);

} // namespace locant::exchange
