#pragma once

// Seeing to it that the marks of a SMILES say just what the molecule does.

#include "bridges/rdkit.h"

#include <map>

namespace locant::exchange {

using AtomTexts = std::map<AtomIndex, std::string>;

struct FaithfulSmiles : bridges::OrderedSmiles {
    /// Of each written atom.
    std::vector<Span> spans;
    /// What must stand in place of these atoms: allenes and square-planar metals, with their marks.
    AtomTexts atomTexts;
    /// As in `SpelledMolecule`.
    std::vector<int> undefinedBonds;
    /// How many double bonds do not read back as they are.
    int lostGeometries = 0;
};

/// RDKit's canonical SMILES of a molecule without a layout. Locant's own serves for a large one,
/// and where reading RDKit's back shows that a cis or trans was lost, changed or made up.
Result<FaithfulSmiles> faithfulSmiles(const Molecule& bare);

/// "+", "-2"; empty for 0.
std::string chargeText(int charge);

} // namespace locant::exchange
