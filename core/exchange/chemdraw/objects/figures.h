#pragma once

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// Of a `graphic` that is a rectangle, an oval or a bracket. None if it has no place.
std::optional<PageObject> readFigure(const Node& node, const Sheet& sheet);
/// Of a `graphic` that is a symbol.
std::optional<PageObject> readSymbol(const Node& node, const Sheet& sheet);

Node writeFigure(const Figure& figure, const Sheet& sheet);
Node writeElectrons(const Electrons& sign, const Sheet& sheet);

} // namespace locant::exchange::chemdraw
