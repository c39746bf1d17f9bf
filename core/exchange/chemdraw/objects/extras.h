#pragma once

// What ChemDraw has no attribute for. A writer reads back what it has written, and adds an
// attribute of Locant's own for each member that came back different. Other programs skip these.

#include "exchange/chemdraw/tree/node.h"
#include "page/document.h"

namespace locant::exchange::chemdraw {

void keepExtras(Node& node, Atom real, Atom readBack);
void keepExtras(Node& node, Bond real, Bond readBack);
void keepExtras(Node& node, AtomGroup real, AtomGroup readBack);
void keepExtras(Node& node, PageObject real, PageObject readBack);

void applyExtras(const Node& node, Atom& atom);
void applyExtras(const Node& node, Bond& bond);
void applyExtras(const Node& node, AtomGroup& group);
void applyExtras(const Node& node, PageObject& object);

} // namespace locant::exchange::chemdraw
