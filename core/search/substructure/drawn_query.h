#pragma once

#include "bridges/rdkit_search.h"
#include "search/substructure/pattern.h"
#include "search/substructure/substructure.h"

namespace locant::substructure {

/// A molecule said in SMARTS, atom by atom. Its hydrogens, and placeholders on one single bond,
/// have become conditions on the atoms that bear them.
struct DrawnQuery {
    std::vector<std::string> atoms;
    std::vector<bridges::SmartsBond> bonds;
    /// The atom of the molecule behind each of `atoms`.
    std::vector<AtomIndex> sources;
};

DrawnQuery drawnQuery(const Molecule& molecule, QueryHydrogens hydrogens);

} // namespace locant::substructure
