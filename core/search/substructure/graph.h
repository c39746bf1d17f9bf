#pragma once

#include "bridges/search_graph.h"

namespace locant::substructure {

using bridges::aromaticBond;
using bridges::Fact;
using bridges::Fingerprint;
using bridges::SearchAtom;
using bridges::SearchGraph;
using bridges::SearchLink;

/// Empty for a structure past the limits.
SearchGraph searchGraphOf(const Molecule& molecule);

/// Numbered as the graph is.
Molecule moleculeOf(const SearchGraph& graph);

} // namespace locant::substructure
