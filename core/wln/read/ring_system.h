#pragma once

#include "wln/read/cursor.h"
#include "wln/read/draft.h"

namespace locant::wln {

/// A ring system that has been added to the draft. Its atoms stand in the order of their locants.
struct PlacedRings {
    AtomIndex first = noAtom;
    /// Not counting `spiroAtom`, which lies in an earlier system.
    int count = 0;
    int ringCount = 1;
    AtomIndex spiroAtom = noAtom;
    Locant spiroLocant;

    /// The atom with this locant, or `noAtom`.
    AtomIndex find(const Draft& draft, Locant locant) const;
    /// As `find`, but a locant outside the system is a fault at `place`.
    AtomIndex atomAt(const Draft& draft, Locant locant, Span place) const;
};

PlacedRings addBenzene(Draft& draft, Span span);

/// Reads from L, T or D to J. In a spiro system, `spiroAtom` is the atom at `spiroLocant`.
PlacedRings readRingSystem(Cursor& cursor, Draft& draft, AtomIndex spiroAtom = noAtom,
                           Locant spiroLocant = {});

} // namespace locant::wln
