#pragma once

#include "molecule/molecule.h"

#include <cstdint>

namespace locant::test {

struct Recipe {
    int atoms = 1;
    int rings = 0;
    /// Whether to add ions, radicals, metals and separate components.
    bool exotic = false;
    std::uint32_t seed = 0;
};

/// A molecule with sound valences and at most as many rings as asked for.
Molecule randomMolecule(const Recipe& recipe);

/// The same compound, with its atoms and bonds in another order and in a Kekulé form by chance.
Molecule redrawn(const Molecule& molecule, std::uint32_t seed);

} // namespace locant::test
