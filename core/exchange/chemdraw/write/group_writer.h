#pragma once

#include "exchange/chemdraw/write/fragment_writer.h"

namespace locant::exchange::chemdraw {

/// Adds the brackets, data and filled rings to the page, or to their fragments.
void writeAtomGroups(const Molecule& molecule, WrittenFragments& written, Node& page, Sheet& sheet,
                     IdSource& ids);

} // namespace locant::exchange::chemdraw
