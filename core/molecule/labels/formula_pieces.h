#pragma once

// The pieces that are spelt by rule: chains as CnHm, and benzene rings with their locants.

#include "molecule/labels/piece.h"

#include <utility>

namespace locant::labels {

/// Each piece that starts the text, with its length: "n-C8H17", "F9C4", "C3H6", "4-MeOC6H4",
/// "3,5-(CF3)2C6H3", "C6H4Cl-p". A chain with no prefix is straight.
std::vector<std::pair<std::size_t, SharedPiece>> formulaPiecesAt(std::string_view text, int depth);

} // namespace locant::labels
