#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <vector>

namespace locant {

/// The atom of `second` that answers to each atom of `first`, or else the first thing that tells
/// the two apart. Elements, bonds, hydrogens, charges and isotopes count; stereo, layout and the
/// Kekulé form do not. A hydrogen that is an atom of its own in `first` and only a count in
/// `second` answers to `noAtom`.
Result<std::vector<AtomIndex>> correspondence(const Molecule& first, const Molecule& second);

bool sameConstitution(const Molecule& first, const Molecule& second);

} // namespace locant
