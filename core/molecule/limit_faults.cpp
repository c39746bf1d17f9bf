#include "molecule/limit_faults.h"

#include "molecule/input_limits.h"

namespace locant::limits {

static_assert(notationCharacters == 20'000 && heavyAtoms == 5'000, "the messages name the limits");

std::optional<Problem> lengthFault(std::size_t characters) {
    if (characters <= notationCharacters) {
        return std::nullopt;
    }
    return Problem{"the notation is past the limit of 20,000 characters"};
}

std::optional<Problem> sizeFault(long long atoms) {
    if (atoms <= heavyAtoms) {
        return std::nullopt;
    }
    return Problem{"the structure is past the limit of 5,000 atoms other than hydrogen"};
}

} // namespace locant::limits
