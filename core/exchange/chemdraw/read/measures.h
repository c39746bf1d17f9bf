#pragma once

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// The tables and measures of a document. Where most of its bonds or labels override what it
/// states, as they do after pasting, theirs count.
Sheet sheetOf(const Node& root);

/// Shifts each page to below the one before.
void stackPages(Node& root);

} // namespace locant::exchange::chemdraw
