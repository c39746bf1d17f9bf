#pragma once

#include "exchange/chemdraw/read/fragments.h"

namespace locant::exchange::chemdraw {

/// Adds the attachments of bonds to rings. They come first, since they are part of the structure.
void readAttachments(Structures& structures, Sheet& sheet);

/// Adds the brackets, data and filled rings that `elements` describe. `drawn` are the page's
/// graphics and texts. Returns the ids of those among them that the groups now stand for.
std::set<Id> readAtomGroups(const std::vector<const Node*>& elements,
                            const std::vector<FragmentPart>& drawn, const Structures& structures,
                            Molecule& molecule, Sheet& sheet);

/// Gives a number to each pair of atoms that a `step` maps.
void readAtomMaps(const std::vector<const Node*>& steps, const Structures& structures,
                  Molecule& molecule);

} // namespace locant::exchange::chemdraw
