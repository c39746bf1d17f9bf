#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// Bond i joins atom i to the next atom round the ring.
struct Ring {
    std::vector<AtomIndex> atoms;
    std::vector<BondIndex> bonds;

    int size() const { return static_cast<int>(atoms.size()); }
};

/// Rings joined through shared bonds. A spiro atom belongs to two systems.
struct RingSystem {
    std::vector<AtomIndex> atoms;
    std::vector<BondIndex> bonds;

    int ringCount() const { return static_cast<int>(bonds.size() - atoms.size()) + 1; }
};

std::vector<RingSystem> ringSystems(const Molecule& molecule);

/// For each bond, whether it lies in a ring.
std::vector<bool> ringBonds(const Molecule& molecule);

/// The smallest rings through each ring bond, without repeats, smallest first. These are the rings
/// that a chemist sees in a diagram; a cage can have more of them than it has independent rings.
std::vector<Ring> smallestRings(const Molecule& molecule);

} // namespace locant
