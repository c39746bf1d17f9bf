#pragma once

#include "ink/chemistry/verdict.h"
#include "molecule/doubt.h"

namespace locant::ink {

/// The doubts about the molecule that was built from a verdict. `atoms` has the atom that each of
/// the draft's became, and `faults` what was found wrong with each while building.
std::vector<Doubt> doubtsAbout(const Verdict& verdict, const Molecule& molecule,
                               const std::vector<AtomIndex>& atoms,
                               std::vector<std::string> faults);

} // namespace locant::ink
