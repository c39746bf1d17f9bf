#pragma once

#include "layout/repair.h"

namespace locant::layout {

/// The best layout found for a connected molecule that has none, the right way up.
Draft layOutPart(const Molecule& part);

/// For one that lies along a macrocycle. It keeps its familiar view, if it has one.
Draft layOutRingSystem(const Molecule& system);

} // namespace locant::layout
