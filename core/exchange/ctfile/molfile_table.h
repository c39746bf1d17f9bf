#pragma once

#include "molecule/molecule.h"

#include <string>

namespace locant::exchange {

/// A drawn molecule as a molfile has it, from the counts line to `M  END`. RDKit's writer would
/// choose wedges of its own; this one writes the drawing as it is.
std::string molfileTable(const Molecule& molecule);

} // namespace locant::exchange
