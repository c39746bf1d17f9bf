#pragma once

#include "wln/skeleton.h"

namespace locant::wln {

/// Adds the closing bonds and the ring atoms to a skeleton that has only its path and branches.
/// Every locant of the fields must be in it. False if the rings cannot be closed.
bool closeRings(Skeleton& skeleton, const SkeletonFields& fields);

} // namespace locant::wln
