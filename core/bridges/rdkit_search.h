#pragma once

// What searching asks of RDKit. No function here throws.

#include "bridges/search_pattern.h"
#include "molecule/result.h"

#include <memory>
#include <string>
#include <vector>

namespace RDKit {
class ROMol;
}

namespace locant::bridges {

/// The facts of each atom and bond, without sources or fingerprint; empty if RDKit fails.
SearchGraph perceivedGraph(const Molecule& molecule);

struct ParsedQuery {
    std::shared_ptr<const RDKit::ROMol> molecule;
    Pattern pattern;
};

Result<ParsedQuery> parseSmarts(const std::string& smarts);

struct SmartsBond {
    int begin = 0;
    int end = 0;
    std::string smarts;
};

/// A query from the SMARTS of each of its atoms and bonds.
Result<ParsedQuery> assembleQuery(const std::vector<std::string>& atoms,
                                  const std::vector<SmartsBond>& bonds);

/// For each set of atoms that the query lies on, the atom that answers to each of the query's.
std::vector<std::vector<int>> rdkitMatches(const ParsedQuery& query, const Molecule& molecule,
                                           int limit);

} // namespace locant::bridges
