#pragma once

// A query as it is tried on a search graph. Rebuilding RDKit's molecule for each record of a
// collection would cost many times more than the match itself.

#include "bridges/search_pattern.h"
#include "search/substructure/graph.h"

namespace locant::substructure {

using bridges::Condition;
using bridges::Pattern;
using bridges::PatternAtom;
using bridges::PatternBond;

/// Whether the facts of a search graph can answer every condition.
bool isDecidable(const Pattern& pattern);

/// The bits that every structure in which the pattern occurs must have.
Fingerprint fingerprintOf(const Pattern& pattern);

/// For a decidable pattern.
bool patternOccurs(const Pattern& pattern, const SearchGraph& graph);

} // namespace locant::substructure
