#pragma once

#include "layout/geometry.h"
#include "molecule/result.h"

namespace locant::layout {

/// The molecule without its layout, and with only the cis and trans that a drawing can show.
Result<Molecule> drawable(const Molecule& molecule);

/// The refusal of a layout that would turn cis into trans, if this one would.
std::optional<Problem> wrongGeometry(const Molecule& bare, const Positions& positions);

} // namespace locant::layout
