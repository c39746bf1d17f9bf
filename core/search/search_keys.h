#pragma once

#include "search/substructure/substructure.h"

#include <cstdint>

namespace locant {

/// What is worked out once for an entry, so that every search of it is quick.
struct SearchKeys {
    substructure::Target target;
    std::uint64_t constitution = 0;
};

/// Equal for molecules with the same constitution, and seldom for others.
std::uint64_t constitutionHash(const Molecule& molecule);

} // namespace locant
