#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::edit {

/// The atoms of `after` that an edit has made, changed or bonded otherwise. Atoms are known by
/// their places, since an edit may renumber them. Moving them changes none.
std::vector<AtomIndex> editedAtoms(const Molecule& before, const Molecule& after);

/// Those of these atoms of `before` that are still in `after`, as they are numbered there.
std::vector<AtomIndex> survivingAtoms(const Molecule& before, const Molecule& after,
                                      const std::vector<AtomIndex>& atoms);

} // namespace locant::edit
