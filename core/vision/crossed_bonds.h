#pragma once

#include "molecule/molecule.h"
#include "vision/view.h"

namespace locant::vision {

/// Leaves each double bond whose two lines cross neither cis nor trans. The atoms stand where they
/// do in the picture.
void markCrossedBonds(Molecule& molecule, const View& view);

} // namespace locant::vision
