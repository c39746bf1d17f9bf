#pragma once

#include "layout/repair.h"

namespace locant::layout {

struct Closure {
    /// Without positions if the rings stayed open.
    Draft draft;
    /// The penalty that even a good closure has, from its cages and from bending each ring shut.
    double expectedPenalty = 0;
};

/// Draws a connected molecule with its small rings regular and its macrocycles closed round them:
/// the macrocycles are cut open, and their bonds flipped and bent until the ends meet and nothing
/// overlaps. Each `attempt` gives another drawing, the same every time; in the first, bonds that
/// are alike by symmetry move alike.
Closure closeMacrocycles(const Molecule& part, int attempt);

} // namespace locant::layout
