#pragma once

#include "diagram/lettering.h"
#include "diagram/skeleton.h"

namespace locant {

/// What is written at one atom.
struct Label {
    std::vector<Lettering> letters;
    /// Null at a bare vertex, though that may have a charge or a dot beside it.
    QRectF box;

    bool standsOnAtom() const { return !box.isNull(); }
};

/// An attachment point at the end of a single bond, which is drawn as a wave across it.
bool isOpenEnd(const Molecule& molecule, AtomIndex atom);

/// One for each atom.
std::vector<Label> labelsOf(const Skeleton& skeleton, const Typeface& typeface, bool coloured);

} // namespace locant
