#pragma once

#include "toolkit/layout/repair.h"

namespace locant::toolkit {

/// The best layout found for a connected molecule that has none, the right way up.
Draft layOutPart(const Molecule& part);

} // namespace locant::toolkit
