#pragma once

#include "ink/structure/backdrop.h"
#include "ink/structure/bundles.h"
#include "ink/symbols/symbol.h"

namespace locant::ink {

/// The part of a sketch, or all of it, that is to be read as atoms and bonds.
struct Scene {
    std::vector<Line> lines;
    std::vector<const Symbol*> symbols;
    std::vector<const Backdrop::Site*> sites;
};

/// An atom to be.
struct Node {
    Point position;
    const Symbol* label = nullptr;
    const Backdrop::Site* site = nullptr;
    int valence = 0;
    int charge = 0;
    int degree = 0;
};

/// One whole reading of a scene: the graph that its lines and symbols make, and its cost.
struct Skeleton {
    std::vector<Node> nodes;
    std::vector<Bundle> bundles;
    /// The node at each end of each bundle.
    std::vector<std::array<int, 2>> joints;
    /// Charges that stand by no atom.
    std::vector<const Symbol*> strays;
    double cost = 0;
};

Skeleton skeletonOf(const Scene& scene, const std::vector<Mark>& marks, const Molecule& existing);

/// The cost of each reading of the node's label, given its bonds and charge.
double readingCost(const Node& node, const LabelReading& reading);

/// The length of a bond, from atom to atom.
double spanOf(const Skeleton& skeleton, int bundle);

/// Too short to be a bond.
bool isStub(const Skeleton& skeleton, int bundle);

} // namespace locant::ink
