#pragma once

#include "layout/views.h"

namespace locant::layout {

/// The closed cage within a ring system, such as a fullerene or dodecahedrane, as a solid seen from
/// where its atoms hide each other least. Without atoms if there is no such cage.
View cageView(const Molecule& ringSystem);

} // namespace locant::layout
