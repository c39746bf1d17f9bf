#pragma once

#include "layout/geometry.h"

namespace locant::layout {

/// The motion that sets the long axis level, with as many bonds as can be at multiples of 30°.
Motion levelling(const Molecule& molecule, const Positions& positions);

} // namespace locant::layout
