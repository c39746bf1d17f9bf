#pragma once

#include "molecule/notation.h"

#include <string_view>

namespace locant::wln {

/// The notation taken apart in plain words, in the order of the text. Damaged text is repaired as
/// by `read`, and the spans refer to `text` as given.
Result<Explanation> explain(std::string_view text);

} // namespace locant::wln
