#pragma once

// From a drawing to what a line notation is written of.

#include "molecule/molecule.h"

#include <vector>

namespace locant::exchange {

/// Without a layout or hydrogen bonds. The atoms keep their numbers.
Molecule constitutionWithStereo(const Molecule& molecule);

/// Replaces each bond from a metal to the middle of a ring or π system by a coordinate bond from
/// each of its atoms. Returns the new index of each atom, `noAtom` for the middles.
std::vector<AtomIndex> bondLigandsDirectly(Molecule& molecule);

} // namespace locant::exchange
