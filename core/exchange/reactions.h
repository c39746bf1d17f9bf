#pragma once

// What the formats that list reactions share.

#include "page/notation.h"
#include "page/scheme_layout.h"

#include <array>

namespace locant::exchange {

/// The reactants, the agents and the products.
std::array<std::vector<Molecule>*, 3> sidesIn(ReactionParts& reaction);

/// `page` with these reactions set out on it. Compounds without a layout get one.
Result<Reading> withScheme(Reading page, std::vector<ReactionParts> reactions);

/// The reactions of a page, or a refusal if it has none. Warns of structures that are in none.
Result<std::vector<ReactionParts>> reactionsToWrite(const Document& document,
                                                    std::vector<Problem>& warnings);

/// Adds those that are not there yet.
void addNewWarnings(std::vector<Problem>& warnings, const std::vector<Problem>& more);

} // namespace locant::exchange
