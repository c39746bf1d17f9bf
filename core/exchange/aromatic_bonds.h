#pragma once

#include "exchange/completion.h"

namespace locant::exchange {

/// How many more bonds the atom would need to reach a usual valence.
int missingValence(const Molecule& molecule, AtomIndex index);

/// Gives a drawing's aromatic bonds the fullest Kekulé form that they have. An atom that is left
/// over keeps its hydrogens, and the table gets a fault. Aromatic bonds outside rings, and those
/// of a ring with a query atom, also stay aromatic for a search.
void kekuliseDrawing(StatedTable& table, Reading& reading);

} // namespace locant::exchange
