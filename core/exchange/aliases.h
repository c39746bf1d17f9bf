#pragma once

// Texts that a file puts on atoms and on groups of atoms.

#include "exchange/completion.h"

namespace locant::exchange {

/// For each alias, whether it only names its atom, as the N3 and CA of the PDB's ligands do. One
/// alias cannot always tell, so all of a file's are judged together.
std::vector<bool> atomNamesAmong(const Molecule& molecule,
                                 const std::vector<Abbreviation>& aliases);

/// Makes each atom what its alias says: an element, a group, a generic group or a text.
void applyAliases(StatedTable& table, Reading& reading);

/// Keeps the groups that can be shown as one label, with an atom that leads out of them first.
void checkAbbreviations(StatedTable& table);

/// Gives a placeholder the meaning of this text, without ever making an element or a group of it.
void setGenericLabel(Atom& atom, std::string_view text);

} // namespace locant::exchange
