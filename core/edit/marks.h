#pragma once

// Marks on atoms and bonds: colours, highlights, atom maps, lone pairs and stereo groups.

#include "edit/selection.h"

#include <optional>

namespace locant::edit {

/// Of atoms, bonds, brackets and objects alike. None gives the usual ink again.
void setColour(Document& document, const Selection& selection, std::optional<Colour> colour);

/// Behind atoms and bonds, and inside closed figures. None also empties the chosen rings.
void setHighlight(Document& document, const Selection& selection, std::optional<Colour> colour);

/// Fills the smallest ring round the point, or empties it. Returns whether there is such a ring.
bool fillRingAt(Molecule& molecule, Point point, std::optional<Colour> colour);

/// Gives both atoms the number that one of them has, or else the lowest that is free. Given one
/// atom twice, it numbers that.
void mapAtoms(Molecule& molecule, AtomIndex first, AtomIndex second);

/// One more lone pair, and after the fourth none.
void cycleLonePairs(Molecule& molecule, AtomIndex atom);

/// Those of the atoms at which a wedge or a hash starts.
std::vector<AtomIndex> wedgedCentres(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// Puts the `wedgedCentres` among the atoms in the group. No group takes any atom out of its own.
void setStereoGroup(Molecule& molecule, const std::vector<AtomIndex>& atoms, StereoGroup group);

} // namespace locant::edit
