#pragma once

// What the heading of a table's column says about it.

#include "formats/format.h"

namespace locant {

/// The readable line format that a heading such as "Canonical SMILES" names, or null.
const Format* formatOfHeading(std::string_view heading);

/// "SMILES" or "notation", and nothing besides.
bool isNotationHeading(std::string_view heading);

/// 2 for "name", 1 for such as "Compound name" or "title", and 0 for any other.
int nameHeadingRank(std::string_view heading);

/// 2 for "ID", "Compound ID" or "chembl_id", 1 for such as "CAS" or "Reg. no.", and 0 for any
/// other.
int identifierHeadingRank(std::string_view heading);

} // namespace locant
