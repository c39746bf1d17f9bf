#pragma once

#include "exchange/chemdraw/tree/node.h"

namespace locant::exchange::chemdraw {

/// A file that is damaged part of the way through gives the tree so far.
Result<Tree> decodeCdxml(std::string_view text);
/// The bytes may be in base64.
Result<Tree> decodeCdx(std::string_view bytes);

std::string encodeCdxml(const Node& root);
std::string encodeCdx(const Node& root);

constexpr std::string_view cdxSignature = "VjCD0100";

/// The refusal of a file with so many elements, or nested so deep, if that is past a limit.
std::optional<Problem> treeFault(int nodes, std::size_t depth);

} // namespace locant::exchange::chemdraw
