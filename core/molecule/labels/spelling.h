#pragma once

#include "molecule/labels/bonding.h"

namespace locant::labels {

/// The tokens as they are written with the bond on the left, at the unit `root`: those of CH3O
/// become those of OCH3.
Tokens leadingWith(const Tokens& tokens, const Bonding& bonding, int root, int depth);

std::string spelt(const Tokens& tokens);

/// From the last token to the first, and so too inside brackets if `throughout`.
std::string speltBackwards(const Tokens& tokens, bool throughout, int depth);

} // namespace locant::labels
