#pragma once

// The steps that turn a draft into a structure, in the order in which they are taken.

#include "wln/read/draft.h"

#include <string_view>

namespace locant::wln {

/// Puts cited charges and radicals on their atoms.
void applyCitations(Draft& draft, std::string_view text);

/// The multiple bonds that need no U: those of C, of a lone O, and of azides and their like.
void implyChainBonds(Draft& draft);

/// The charges that an atom's own bonds call for, in chains or else in rings.
void implyCharges(Draft& draft, bool inRings);

/// Gives each ring without a T as many double bonds as fit.
void implyRingBonds(Draft& draft);

/// Fills the empty places of X, Y and K.
void implyMethyls(Draft& draft);

/// Gives metals their charges, and finds the anions that go with them.
void balanceCharges(Draft& draft);

/// Fixes the hydrogens of each atom and checks its valence.
void settleHydrogens(Draft& draft);

/// Applies what the remarks say of stereo, and returns the text of those that had to be kept.
std::string applyRemarks(Draft& draft, std::string_view text);

} // namespace locant::wln
