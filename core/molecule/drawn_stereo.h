#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <vector>

namespace locant {

/// What the wedges and positions of a drawing say; without a layout, `Molecule::stereo`.
Stereo stereoOf(const Molecule& molecule);

/// What the wedges that start at the atom say of it, be its neighbours alike or not.
std::optional<TetrahedralCentre> drawnCentre(const Molecule& molecule, AtomIndex atom);

/// Positive if the drawing shows these neighbours as `TetrahedralCentre` defines them, negative if
/// it shows the mirror image, and 0 if it is too near the border between the two.
double drawnVolume(const Molecule& molecule, const TetrahedralCentre& centre);

/// What the positions say of one of the `rigidDoubleBonds`, be its substituents alike or not.
std::optional<DoubleBondGeometry> drawnGeometry(const Molecule& molecule, BondIndex bond);

/// The stereocentres whose wedges, and the double bonds whose substituents, are drawn so as to show
/// both configurations or neither. `stereoOf` leaves them undefined.
struct Contradictions {
    std::vector<AtomIndex> atoms;
    std::vector<BondIndex> bonds;
};

Contradictions contradictionsIn(const Molecule& drawing);

/// The molecule with its drawn stereo moved into `Molecule::stereo`, and no layout. Take this
/// before a step that would lose wedges or positions, such as folding hydrogens.
Molecule withoutLayout(const Molecule& molecule);

/// Drops the stated cis or trans of double bonds that have only one form.
void dropIdleGeometries(Molecule& molecule);

/// Wedges one bond of a centre that has no wedge, and says whether that could be done. Another
/// centre's wedge may move to make way, but says the same.
bool addWedge(Molecule& molecule, const TetrahedralCentre& centre);

/// Replaces the wedges of a drawing by those that show `stereo`, and marks the double bonds of
/// which it says nothing as of unknown geometry. No atom moves. Wavy bonds stay, and so do the
/// wedges of an atom with five bonds or more.
void drawStereo(Molecule& molecule, const Stereo& stereo);

} // namespace locant
