#pragma once

#include "diagram/marks.h"
#include "diagram/skeleton.h"

namespace locant {

/// What is written at one atom.
struct Label {
    std::vector<Lettering> letters;
    /// Null at a bare vertex, though that may have a charge or a dot beside it.
    QRectF box;
    /// Its lone pairs.
    std::vector<Patch> dots;

    bool standsOnAtom() const { return !box.isNull(); }
};

/// An attachment point at the end of a single bond, which is drawn as a wave across it.
bool isOpenEnd(const Molecule& molecule, AtomIndex atom);

/// One for each atom. `pointsPerBond` is the scale of the fonts that single atoms have.
std::vector<Label> labelsOf(const Skeleton& skeleton, const Typeface& typeface, bool coloured,
                            double pointsPerBond = 14.4);

} // namespace locant
