#pragma once

#include "toolkit/libraries/rdkit_search.h"
#include "toolkit/substructure.h"

namespace locant::toolkit {

/// A molecule said in SMARTS, atom by atom. Its hydrogens, and placeholders on one single bond,
/// have become conditions on the atoms that bear them.
struct DrawnQuery {
    std::vector<std::string> atoms;
    std::vector<SmartsBond> bonds;
    /// The atom of the molecule behind each of `atoms`.
    std::vector<AtomIndex> sources;
};

DrawnQuery drawnQuery(const Molecule& molecule, QueryHydrogens hydrogens);

} // namespace locant::toolkit
