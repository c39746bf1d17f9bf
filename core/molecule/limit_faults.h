#pragma once

#include "molecule/result.h"

#include <cstddef>
#include <optional>

namespace locant::limits {

/// The refusal of a notation with this many characters, if that is past the limit.
std::optional<Problem> lengthFault(std::size_t characters);

/// The refusal of a structure with this many atoms other than hydrogen, if that is past the limit.
std::optional<Problem> sizeFault(long long atoms);

} // namespace locant::limits
