#pragma once

// Abbreviations: groups of real atoms shown as one label.

#include "molecule/molecule.h"

#include <vector>

namespace locant::edit {

/// The abbreviation whose label stands at this atom, or null.
const Abbreviation* groupAt(const Molecule& molecule, AtomIndex atom);

/// Shows in full the abbreviations that stand at these atoms.
void expandGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// If these atoms are one substituent, shows them as one label: its usual name, or else its
/// formula. Otherwise does so for each well-known group among them.
void contractGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms);

} // namespace locant::edit
