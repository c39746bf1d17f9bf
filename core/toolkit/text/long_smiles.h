#pragma once

#include "toolkit/libraries/rdkit.h"

namespace locant::toolkit {

/// Kekulé SMILES in canonical order, for a molecule without a layout that is too large for RDKit:
/// its writer takes minutes on 5,000 atoms with rings or stereo.
Result<OrderedSmiles> longSmiles(Molecule molecule);

} // namespace locant::toolkit
