#pragma once

// What Locant cannot edit. Its bytes are a small CDXML document: the element, with the tables of
// colours and fonts and the bond length that its numbers refer to.

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// "orbital", "TLC plate".
std::string foreignLabel(const Node& node);

/// None if it has no place.
std::optional<PageObject> readForeign(const Node& node, const Sheet& sheet);

/// The document in the bytes, if they are ChemDraw's. Its last child is the element.
std::optional<Node> foreignDocument(const ForeignObject& object);

/// Keeps the ids in the element free for it, and returns false if one is taken already.
bool reserveIds(const Node& element, IdSource& ids);
/// Gives a copy ids of its own.
void renumberIds(Node& element, IdSource& ids);

/// The element of `document`, moved to where the object now is.
Node writeForeign(const ForeignObject& object, const Node& document, Sheet& sheet);
/// A box that carries the object of another format.
Node writeStandIn(const ForeignObject& object, const Sheet& sheet);

} // namespace locant::exchange::chemdraw
