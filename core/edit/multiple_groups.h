#pragma once

// A multiple group shows one copy of its atoms and hides the others, which no edit can reach. So it
// is opened for the edit, as a plain bracket round the one copy, and closed afterwards.

#include "edit/selection.h"

namespace locant::edit {

/// Opens the multiple groups that the selection touches, and returns it as it is numbered then.
Selection openMultipleGroups(Molecule& molecule, Selection selection);

/// Makes the hidden copies again. A bracket that can no longer be repeated is taken away.
void closeMultipleGroups(Molecule& molecule);

/// Whether the hidden copies are still like the one that is shown.
bool copiesAreAlike(const Molecule& molecule, const AtomGroup& group);

} // namespace locant::edit
