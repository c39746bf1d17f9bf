#pragma once

#include "wln/read/cursor.h"
#include "wln/read/draft.h"

namespace locant::wln {

/// Reads " &&" and the free text after it. Salts and solvents become components, and any other
/// words a remark on the atoms from `subject` on.
void readNote(Cursor& cursor, Draft& draft, AtomIndex subject);

std::string lowerCased(std::string_view text);

} // namespace locant::wln
