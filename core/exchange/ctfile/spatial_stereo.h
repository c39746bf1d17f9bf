#pragma once

// The stereo of a molfile that has no flat drawing.

#include "exchange/ctfile/ctab.h"

namespace locant::exchange {

/// The stereocentres, double bonds, allenes and square-planar complexes that three dimensions show.
Stereo stereoInSpace(const Molecule& molecule, const std::vector<CtabAtom>& atoms);

/// The centres that the atoms' parities state.
Stereo stereoOfParities(const Molecule& molecule, const std::vector<CtabAtom>& atoms);

} // namespace locant::exchange
