#pragma once

// What a molecule carries beside its chemistry: highlights under it, and small tags next to it.

#include "diagram/annotation.h"
#include "diagram/labels.h"
#include "diagram/marks.h"

namespace locant {

/// Atom maps, stereo groups, what queries ask, and the values of data groups.
std::vector<Annotation> tagsOf(const Molecule& molecule);

/// Filled rings, and the bands behind highlighted atoms and bonds.
void markHighlights(Marks& marks, const Skeleton& skeleton, const std::vector<Label>& labels);

} // namespace locant
