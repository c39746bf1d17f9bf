#pragma once

#include "molecule/notation.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::wln {

/// Reads one notation. The strict reading comes first; damaged text is then repaired, unless the
/// options forbid it. All spans refer to `text` as given.
Result<Reading> read(std::string_view text, const ReadOptions& options = {});

/// As much of a half-typed notation as is certain; an empty molecule if nothing is.
Reading readCertainPart(std::string_view text);

/// The locant of each atom that `read` gives ("A", "B-", "C&"); empty for atoms outside rings. An
/// unreadable text gives no atoms.
std::vector<std::string> locantsOf(std::string_view text);

} // namespace locant::wln
