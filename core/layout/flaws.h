#pragma once

#include "layout/geometry.h"

namespace locant::layout {

/// Two atoms that are, or whose bonds are, in each other's way.
struct Conflict {
    AtomIndex first = noAtom;
    AtomIndex second = noAtom;
    double penalty = 0;
};

struct Flaws {
    /// What is ugly about a layout, as one number; 0 for a perfect one.
    double penalty = 0;
    std::vector<Conflict> conflicts;
};

/// Below this penalty a layout has no clash, crossing or stretched bond.
constexpr double tolerablePenalty = 2;

/// Takes time in step with the size of the molecule. Atoms marked `inPerspective` belong to a view
/// of a cage, whose own crossings and foreshortened bonds are no flaws; the list may be empty.
Flaws flawsOf(const Molecule& molecule, const Positions& positions,
              const std::vector<bool>& inPerspective);

} // namespace locant::layout
