#pragma once

#include "molecule/molecule.h"

#include <string>
#include <string_view>

/// Structures for tests, written as SMILES. Text that is not SMILES ends the test program.
namespace locant::test {

/// Atoms are numbered as they are written.
Molecule fromSmiles(std::string_view smiles);

Molecule laidOut(std::string_view smiles);

/// Canonical SMILES, or the reason why there is none.
std::string smilesOf(const Molecule& molecule);

/// The spelling that `smilesOf` gives to this structure.
std::string canonical(std::string_view smiles);

} // namespace locant::test
