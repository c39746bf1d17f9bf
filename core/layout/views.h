#pragma once

#include "layout/geometry.h"

namespace locant::layout {

/// The way in which chemists draw a skeleton, laid on some atoms of a ring system.
struct View {
    std::vector<AtomIndex> atoms;
    /// Of each of `atoms`, the right way up.
    Positions positions;
    bool inPerspective = false;
    /// How near each of `atoms` is to the viewer, in bonds.
    std::vector<double> nearness;
};

/// Each way in which the largest familiar skeleton within this ring system lies in it. Elements
/// and bond orders play no part, so quinuclidine gets the view of bicyclo[2.2.2]octane.
std::vector<View> familiarViews(const Molecule& ringSystem);

} // namespace locant::layout
