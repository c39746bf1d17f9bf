#pragma once

// One `b` element, apart from its ends.

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

struct StatedBond {
    Bond bond;
    /// It is single for now.
    bool aromatic = false;
    /// Whether `bond` runs from E to B, as it does for a wedge that is narrow at E.
    bool reversed = false;
};

/// None for an ionic bond, which joins no atoms.
std::optional<StatedBond> readBond(const Node& node, Sheet& sheet);

Node writeBond(const Bond& bond, Sheet& sheet);

} // namespace locant::exchange::chemdraw
