#pragma once

#include "wln/write/phrase.h"

#include <vector>

namespace locant::wln {

/// Ways to write the notation with one more multiplier, the shortest first. They are found from
/// repeats in the text alone, so each must be read back before it is used.
std::vector<Components> multiplierProposals(const Components& components);

} // namespace locant::wln
