#pragma once

#include "wln/read/cursor.h"
#include "wln/read/draft.h"

namespace locant::wln {

/// Reads a component in the dialect of inorganic formulas ("BA N-O3*2"), if it is one.
bool readInorganicFormula(Cursor& cursor, Draft& draft);

} // namespace locant::wln
