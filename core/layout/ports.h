#pragma once

#include "layout/growth.h"

namespace locant::layout {

/// What hangs on an atom: a bond outside the rings, or a further ring system at a spiro atom.
struct Limb {
    /// The far end of the bond.
    AtomIndex atom = noAtom;
    int block = -1;
    /// Whether it is more than a single atom.
    bool isBulky = true;
};

/// The angle at which each limb leaves an atom of the block, in the frame of the block's shape.
/// `atom` is numbered as in the block.
std::vector<double> ringPorts(const RingBlock& block, AtomIndex atom,
                              const std::vector<Limb>& limbs);

/// How far each limb of a chain atom turns from the bond that leads to it. The main limb comes
/// first, and does not turn to the left.
std::vector<double> chainTurns(const Molecule& molecule, AtomIndex atom,
                               const std::vector<Limb>& limbs);

} // namespace locant::layout
