#pragma once

// The steps that reading a SMILES and reading a reaction share.

#include "exchange/smiles/smiles_table.h"

namespace locant::exchange {

/// The three parts of a line. Each is a view into it, and may be empty.
struct SmilesLine {
    std::string_view smiles;
    /// With its bars.
    std::string_view block;
    std::string_view name;
};

/// `line` is a view into `text`, without blanks round it.
Result<SmilesLine> splitSmilesLine(std::string_view text, std::string_view line);

/// From the stated table to a whole molecule, with a span for each atom.
Result<Reading> completeSmiles(StatedTable table, const WrittenSmiles& written,
                               const ReadOptions& options);

} // namespace locant::exchange
