#pragma once

#include "polish/path.h"

namespace locant::polish {

/// The spans are those of all atoms of the graph.
Writing spellCipher(const Graph& graph, const std::vector<Term>& path, Dialect dialect,
                    bool parentheses);

Result<Writing> spellMatrix(const Graph& graph, const std::vector<Term>& path, AtomIndex startAtom);

} // namespace locant::polish
