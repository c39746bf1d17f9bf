#pragma once

#include "wln/read/edited_text.h"

#include <vector>

namespace locant::wln {

/// Repairs of equal rank.
using Rank = std::vector<EditedText>;

/// The ways to mend one fault of a text, the preferred rank first.
std::vector<Rank> repairsFor(const EditedText& text, Span fault);

} // namespace locant::wln
