#pragma once

#include "molecule/molecule.h"

#include <string>

namespace locant {

/// "abs", "&1", "or2"; empty for none.
std::string stereoGroupText(StereoGroup group);

/// A group of this kind with a number that no atom has yet.
StereoGroup unusedStereoGroup(const Molecule& molecule, StereoGroup::Kind kind);

/// After the atoms from `first` on were added with the chiral flag `addedFlag`: keeps their stereo
/// groups apart from those of the earlier atoms. If the flags disagree, the centres that were
/// relative become an "and" group, so that neither side changes its meaning.
void keepStereoGroupsApart(Molecule& molecule, AtomIndex first, std::optional<bool> addedFlag);

} // namespace locant
