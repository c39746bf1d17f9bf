#pragma once

// Atoms that stand for a choice of elements in a search.

#include "molecule/molecule.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant::edit {

/// "[C,N,O]"; "![N,O]" or "NOT [N,O]" for any other element.
std::optional<AtomQuery> readAtomList(std::string_view text);

/// The list as `readAtomList` takes it, or the letters of the class.
std::string queryLabel(const AtomQuery& query);

/// Makes the atom the class or list of `query`. What else it asked for stays.
void setAtomQuery(Molecule& molecule, AtomIndex atom, const AtomQuery& query);

} // namespace locant::edit
