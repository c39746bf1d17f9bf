#pragma once

// Finds the bonds that a condensed formula leaves unwritten.

#include "molecule/labels/tokens.h"

namespace locant::labels {

/// One copy of a token, or a bond from outside.
struct Unit {
    /// -1 for a bond from outside.
    int token = -1;
    /// What it was taken to be, if its token is no element.
    const Piece* piece = nullptr;
    int charge = 0;
};

struct UnitBond {
    int earlier = 0;
    int later = 0;
    int order = 1;
};

/// A tree of units: the bonds on the left, the tokens in their order, and the bonds on the right.
struct Bonding {
    std::vector<Unit> units;
    std::vector<UnitBond> bonds;
    /// How much the reading strains the conventions.
    int cost = 0;
};

struct BondingTask {
    /// The orders of the bonds from outside.
    std::vector<int> left;
    std::vector<int> right;
    /// Written at an end of the label, for whichever atom needs it.
    int charge = 0;
    /// Only a bonding that costs less is of use.
    int costToBeat = 0;
};

/// The cheapest bonding that gives every atom a usual valence. Each step is taken from `budget`.
std::optional<Bonding> bondingOf(const Tokens& tokens, const BondingTask& task, int& budget);

} // namespace locant::labels
