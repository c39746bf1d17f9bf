#pragma once

// The notations that write a structure atom by atom, with valence in place of parentheses.

#include "molecule/notation.h"

#include <string_view>
#include <vector>

namespace locant::polish {

enum class Dialect { Eisman, Hiz, HizMatrix, Welch };

/// Hydrogens become counts, and open bonds (`R`, `-`, `*`) attachment points. So a Welch query is
/// read like any other string.
Result<Reading> read(std::string_view text, Dialect dialect);

/// Canonical, unless a start atom is given or Eisman's clockwise order can follow a drawing.
Result<Writing> write(const Molecule& molecule, Dialect dialect, const WriteOptions& options = {});

Result<Explanation> explain(std::string_view text, Dialect dialect);

/// The compound's Welch string, rewritten to begin with the query. `matched` has the compound's
/// atom, or `noAtom`, for each atom that `read` makes of the query.
Result<Writing> writeFromMatch(const Molecule& compound, std::string_view query,
                               const std::vector<AtomIndex>& matched);

} // namespace locant::polish
