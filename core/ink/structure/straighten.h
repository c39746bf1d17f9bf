#pragma once

#include "molecule/molecule.h"

namespace locant::ink {

/// Nudges the atoms from `firstNew` on towards regular rings, even bonds and the usual angles. None
/// moves by more than a seventh of a bond, so further ink still meets the atoms that it aims at.
void straighten(Molecule& molecule, AtomIndex firstNew, double bondLength);

} // namespace locant::ink
