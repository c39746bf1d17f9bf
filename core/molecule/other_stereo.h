#pragma once

// Allenes, atropisomers and square-planar complexes in a drawing.

#include "molecule/molecule.h"

#include <array>
#include <optional>
#include <vector>

namespace locant {

/// 1 for a solid wedge that starts at `atom`, -1 for a hashed one, and otherwise 0.
double wedgeHeight(const Bond& bond, AtomIndex atom);

/// The two ends of the allene whose middle this is, if it is one.
std::optional<std::array<AtomIndex, 2>> alleneEnds(const Molecule& molecule, AtomIndex middle);

/// The end of an allene that bears the first two of its `neighbours`, and then the other.
std::array<AtomIndex, 2> endsInOrder(const Molecule& molecule, const OtherStereo& allene);

/// The ligand across from `ligand` in a square-planar complex.
AtomIndex transLigand(const OtherStereo& square, AtomIndex ligand);

/// The neighbours of an atom in the order in which they stand round it.
std::vector<AtomIndex> neighboursInTurn(const Molecule& molecule, AtomIndex atom);

/// The allenes and atropisomers that wedges show.
std::vector<OtherStereo> drawnAxes(const Molecule& molecule);

/// Adds wedges that show it, and says whether there were bonds for them. No atom moves, so the
/// ligands of a square-planar complex must already stand in their order.
bool addWedges(Molecule& molecule, const OtherStereo& other);

/// Whether both say the same of one centre or axis, by whichever neighbours.
bool sameConfiguration(const Molecule& molecule, const OtherStereo& first,
                       const OtherStereo& second);

} // namespace locant
