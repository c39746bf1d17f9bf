#pragma once

#include "ink/structure/skeleton.h"

namespace locant::ink {

/// Given the bundles, and a node for each label and each existing atom, takes every end of a bundle
/// to one of those nodes or to a new one that it shares with the ends near it.
void joinEnds(Skeleton& skeleton, const Molecule& existing);

/// How badly a line that ends like this leads to the label.
double aimingCost(const BondEnd& end, const Symbol& label);

} // namespace locant::ink
