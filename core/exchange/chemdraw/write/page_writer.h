#pragma once

#include "exchange/chemdraw/tree/node.h"
#include "page/document.h"

namespace locant::exchange::chemdraw {

/// A molecule without a layout is given one.
Result<Node> writePage(Document document, std::vector<Problem>& warnings);

} // namespace locant::exchange::chemdraw
