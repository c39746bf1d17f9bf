#pragma once

// Everything on a page but its structures.

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// None if there is nothing to show, which is a loss of `sheet` unless the element is empty.
std::optional<PageObject> readObject(const Node& node, Sheet& sheet, int groupId = 0);

/// The element has no id yet. ChemDraw's own foreign objects go through `writeForeign` instead.
Node writeObject(const PageObject& object, Sheet& sheet);

/// Ink is a curve, which other programs show too.
Stroke readStroke(const Node& node, const Sheet& sheet);
Node writeStroke(const Stroke& stroke, const Sheet& sheet);

} // namespace locant::exchange::chemdraw
