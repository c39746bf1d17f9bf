#pragma once

// ChemDraw and Ketcher hold one copy of a multiple group; a molecule holds them all.

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <optional>

namespace locant::exchange {

/// Adds a group that lists only the atoms that are drawn, and its copies if it is a multiple group.
/// Add the inner groups first. Returns false if it is empty or cannot be multiplied.
bool addDrawnGroup(Molecule& molecule, AtomGroup group);

/// Takes the copies away, and leaves plain brackets that still have the multiplier. Returns the
/// warning if some could not be taken away.
std::optional<Problem> collapseMultipleGroups(Molecule& molecule);

inline bool isCollapsed(const AtomGroup& group) {
    return group.kind == AtomGroup::Kind::Generic && group.multiplier > 1;
}

} // namespace locant::exchange
