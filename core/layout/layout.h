#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <vector>

namespace locant::layout {

/// The same atoms and bonds in the same order, drawn afresh round the origin with bonds of length
/// 1. Stereo, whether stated or drawn, comes out as wedges and positions. A stereocentre at a ring
/// fusion gets its hydrogen as an atom, to bear the wedge; these atoms and bonds come last.
Result<Molecule> layOut(const Molecule& molecule);

/// Redraws `atoms`, or every atom if none is given, where and as they lie, keeping their stereo.
/// The other atoms stay where they are.
Result<Molecule> cleanUp(const Molecule& molecule, const std::vector<AtomIndex>& atoms = {});

} // namespace locant::layout
