#pragma once

// One `n` element, apart from its bonds and what it may contain.

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// The text at the node, on one line.
std::string labelAt(const Node& node, const Sheet& sheet);

/// A node that is only a label gives a generic group with that label. `Atom::fixedHydrogens` holds
/// the count that the node states.
Result<Atom> readAtom(const Node& node, Sheet& sheet);

/// Its colours, font and alignment.
void readLook(const Node& node, const Sheet& sheet, Atom& atom);

/// The element has no id yet.
Node writeAtom(const Molecule& molecule, AtomIndex index, bool isHidden, Sheet& sheet);

/// The node that shows an abbreviation, still without the fragment in it.
Node writeNickname(const Molecule& molecule, const Abbreviation& abbreviation, Sheet& sheet);

} // namespace locant::exchange::chemdraw
