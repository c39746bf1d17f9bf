#pragma once

// Abbreviations: groups of real atoms shown as one label.

#include "molecule/molecule.h"

#include <vector>

namespace locant::edit {

/// The abbreviation whose label stands at this atom, or null.
const Abbreviation* groupAt(const Molecule& molecule, AtomIndex atom);

/// Shows in full the abbreviations that stand at these atoms.
void expandGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// A label such as Et or NHBoc speaks of one single bond. With more at this atom it would hide what
/// the structure is, so the group is shown in full.
void expandIfOverbonded(Molecule& molecule, AtomIndex atom);

/// If these atoms are one substituent, shows them as one label: its usual name, or else its
/// formula. Otherwise does so for each well-known group among them.
void contractGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms);

} // namespace locant::edit
