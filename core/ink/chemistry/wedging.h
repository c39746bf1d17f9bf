#pragma once

#include "ink/chemistry/verdict.h"
#include "molecule/doubt.h"

namespace locant::ink {

struct BondCandidate {
    /// Reversed if its narrow end is at `DraftBond::to`.
    BondReading reading;
    /// How much more the whole would cost with it.
    double margin = 0;
};

/// The readings of a bond of the draft, with its stereo; the chosen one first, then the cheapest.
std::vector<BondCandidate> readingsOfBond(const Verdict& verdict, int bond);

/// Whether a wedge that starts at the atom could say anything.
bool mayBeStereocentre(const Verdict& verdict, int atom);

} // namespace locant::ink
