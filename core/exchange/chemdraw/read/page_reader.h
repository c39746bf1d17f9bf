#pragma once

#include "exchange/chemdraw/tree/node.h"
#include "page/notation.h"

namespace locant::exchange::chemdraw {

/// `encoding` names the format in messages.
Result<Reading> readPage(Node root, const ReadOptions& options, const std::string& encoding);

} // namespace locant::exchange::chemdraw
