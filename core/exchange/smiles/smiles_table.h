#pragma once

// From the spelling of a SMILES to the table that it states.

#include "exchange/completion.h"
#include "exchange/smiles/smiles_syntax.h"

namespace locant::exchange {

/// Atoms are numbered as written; ring bonds follow the others. A double bond whose slashes
/// contradict each other gets no geometry, and is marked `stereoContradicted`. `*` keeps its number
/// as a map number.
StatedTable tableOfSmiles(const WrittenSmiles& written);

/// The same from the text, with `[*:1]` as R1.
Result<StatedTable> parseSmiles(const std::string& smiles);

/// Makes `[*:1]` an R-group, as it is outside reactions.
void numberRGroupsByMaps(Molecule& molecule);

/// The neighbours of the middle of an allene or of a square-planar metal, in the order that its
/// mark refers to. `molecule` is the table's.
std::vector<AtomIndex> markedNeighbours(const WrittenSmiles& written, const Molecule& molecule,
                                        AtomIndex centre);

/// Whether `@` and `@@` change places when the implied fourth neighbour of a centre is taken last.
/// For a lone pair, where programs differ, this is RDKit's rule.
bool impliedNeighbourInverts(const Molecule& molecule, AtomIndex centre, bool startsPart,
                             int ringNumbers);

} // namespace locant::exchange
