#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <string>

namespace locant {

/// The sum of the orders of the atom's bonds.
int bondValence(const Molecule& molecule, AtomIndex atom);

/// `bondValence`, and 2 for each pair that the atom takes in place of two bonds, as the oxygen of
/// S→O does. This is what `usualHydrogens` should be given.
int filledValence(const Molecule& molecule, AtomIndex atom);

/// The hydrogens that bring such an atom up to its next usual valence. Metals get none.
int usualHydrogens(const Atom& atom, int bondValence);

/// Hydrogens on the atom that are not atoms of their own.
int hydrogenCount(const Molecule& molecule, AtomIndex atom);

/// Fixes the count only if it is unusual, so that ordinary atoms follow later edits. Call it once
/// the atom has its bonds, charge and radical electrons.
void setHydrogenCount(Molecule& molecule, AtomIndex atom, int count);

/// Why the atom has more bonds than its element and charge allow, if it has.
std::optional<std::string> valenceFault(const Molecule& molecule, AtomIndex atom);

} // namespace locant
