#pragma once

#include "bridges/rdkit.h"

namespace locant::exchange {

/// Kekulé SMILES in canonical order, for a molecule without a layout that is too large for RDKit:
/// its writer takes minutes on 5,000 atoms with rings or stereo. It also serves where RDKit's
/// would change the cis and trans.
Result<bridges::OrderedSmiles> longSmiles(Molecule molecule);

} // namespace locant::exchange
