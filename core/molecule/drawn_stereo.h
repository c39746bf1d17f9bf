#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// What the wedges and positions of a drawing say; without a layout, `Molecule::stereo`.
Stereo stereoOf(const Molecule& molecule);

/// The molecule with its drawn stereo moved into `Molecule::stereo`, and no layout. Take this
/// before a step that would lose wedges or positions, such as folding hydrogens.
Molecule withoutLayout(const Molecule& molecule);

/// Drops the stated cis or trans of double bonds that have only one form.
void dropIdleGeometries(Molecule& molecule);

/// Replaces the wedges of a drawing by those that show `stereo`, and marks the double bonds of
/// which it says nothing as of unknown geometry. No atom moves, and wavy bonds stay.
void drawStereo(Molecule& molecule, const Stereo& stereo);

} // namespace locant
