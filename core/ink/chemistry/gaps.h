#pragma once

#include "ink/draft.h"
#include "molecule/doubt.h"
#include "molecule/molecule.h"

namespace locant::ink {

/// Makes one atom of two loose ends that all but meet, and one bond of two between the same atoms.
/// Drops the bonds that join an atom to itself or to none. The atoms keep their numbers.
Draft withGapsClosed(Draft draft);

/// The loose ends among `atoms` that come near another atom, or cross a bond just past one.
std::vector<Doubt> doubtfulGaps(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
                                double bondLength);

} // namespace locant::ink
