#pragma once

#include "layout/repair.h"

namespace locant::layout {

/// The best layout found for a connected molecule that has none, the right way up.
Draft layOutPart(const Molecule& part);

} // namespace locant::layout
