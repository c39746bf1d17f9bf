#pragma once

#include "wln/read/cursor.h"
#include "wln/read/piece.h"
#include "wln/skeleton.h"

#include <vector>

namespace locant::wln {

/// One piece of a ring description: a field of the skeleton, or a symbol at a locant.
struct RingMark {
    Sense sense = Sense::RingLetter;
    Span span;
    Locant at;
    /// The other end of a bond, if it is named.
    std::optional<Locant> to;
    /// The letter; a hyphen for an element between hyphens.
    char symbol = 0;
    Element element = Element::None;
    /// A bond order, or which of the rings a size belongs to.
    int number = 0;
};

/// All from L, T or D to J.
struct RingDescription {
    SkeletonFields fields;
    std::vector<RingMark> marks;
    /// T and & as written: none, one T for all rings, or one for each.
    std::string_view saturation;
    Span span;

    bool isSaturated(int ring) const {
        return !saturation.empty() && saturation[saturation.size() == 1 ? 0 : ring] == 'T';
    }
};

/// Leaves the cursor after J. Half-typed text may end sooner; its rings then count as saturated.
RingDescription readRingDescription(Cursor& cursor, bool halfTyped);

} // namespace locant::wln
