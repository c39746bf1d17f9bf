#pragma once

#include "ink/letters/character_reader.h"
#include "molecule/molecule.h"
#include "page/objects.h"

namespace locant::ink {

/// Takes the traces that are reaction, resonance or equilibrium arrows out of `traces`, and returns
/// the arrows. Their proportions tell them, so it needs no scale; and their long shafts would
/// mislead the search for one. A shaft under `shortest` is left as ink.
std::vector<Arrow> takeArrows(std::vector<Trace>& traces, const Molecule& existing,
                              double shortest = 0);

} // namespace locant::ink
