#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant {

/// Turns ordinary hydrogen atoms into counts on their neighbours; isotopes, ions, bridges and H2
/// stay. Returns the new index of each former atom, `noAtom` for those folded in. A wedge to a
/// folded hydrogen is lost; `stereo` is kept.
std::vector<AtomIndex> foldHydrogens(Molecule& molecule);

/// As `foldHydrogens`, but these atoms stay too.
std::vector<AtomIndex> foldHydrogensBut(Molecule& molecule, std::vector<AtomIndex> staying);

/// Makes every hydrogen an atom of its own, after the existing atoms. With a layout, they go where
/// there is most room.
void unfoldHydrogens(Molecule& molecule);

int heavyAtomCount(const Molecule& molecule);

} // namespace locant
