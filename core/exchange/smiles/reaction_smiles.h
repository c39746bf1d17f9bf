#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::exchange {

/// Reads `reactants>agents>products`, one reaction a line, as a scheme with a row for each. Ions
/// that follow one another and cancel are one compound, unless a block groups the components.
Result<Reading> readReactionSmiles(std::string_view text, const ReadOptions& options = {});

/// A line for each reaction on the page, with its atom maps, and a block if it needs one.
Result<Writing> writeReactionSmiles(const Document& document);

/// Whether the word has the two arrowheads of a reaction, beside those of coordinate bonds.
bool hasReactionArrows(std::string_view word);

} // namespace locant::exchange
