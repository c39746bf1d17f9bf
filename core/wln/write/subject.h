#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <vector>

namespace locant::wln {

/// As much of a molecule as WLN can hold, with its hydrogens as counts.
struct Subject {
    Molecule molecule;
    /// For each atom of the original; `noAtom` for a hydrogen that became a count.
    std::vector<AtomIndex> newIndex;
    /// What was left out.
    std::vector<Problem> warnings;
};

/// Refuses a molecule past the limit of atoms.
Result<Subject> subjectOf(const Molecule& molecule);

} // namespace locant::wln
