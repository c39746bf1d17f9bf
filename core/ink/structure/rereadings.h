#pragma once

#include "ink/recogniser.h"
#include "ink/structure/interpretation.h"

namespace locant::ink {

/// Lists the other labels for what was read as a label, bonds for it, and labels for what was read
/// as bonds; and doubts the atoms at which letters and bonds were nearly level. `found.atomOf` has
/// the atom of each node of the skeleton.
void addRereadings(const Interpretation& reading, Recognition& found);

} // namespace locant::ink
