#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::toolkit {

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

/// Cahn-Ingold-Prelog descriptors.
struct CipLabels {
    struct Label {
        /// Of an atom or of a bond.
        int index = 0;
        /// R, S, r or s for an atom; E or Z for a bond.
        char letter = 0;

        bool operator==(const Label&) const = default;
    };

    std::vector<Label> atoms;
    std::vector<Label> bonds;

    bool operator==(const CipLabels&) const = default;
};

/// Empty for a structure too large or too symmetrical to rank quickly.
CipLabels cipLabels(const Molecule& molecule);

} // namespace locant::toolkit
