#pragma once

#include "toolkit/layout/geometry.h"

namespace locant::toolkit {

/// The motion that sets the long axis level, with as many bonds as can be at multiples of 30°.
Motion levelling(const Molecule& molecule, const Positions& positions);

} // namespace locant::toolkit
