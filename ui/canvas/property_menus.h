#pragma once

// Submenus that set one property of what is chosen, for the menu bar and the context menu alike.

#include "edit/selection.h"

#include <functional>

class QMenu;

namespace locant {

class Canvas;

/// Asked whenever a menu opens or acts.
using Chosen = std::function<Selection()>;

/// Colour and Highlight.
void addColourMenus(QMenu& menu, Canvas& canvas, const Chosen& chosen);
void addStereoGroupMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen);
/// What atoms and bonds ask of their matches, beyond element and order.
void addQueryMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen);
/// The shape of brackets, and how their units repeat.
void fillBracketMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen);
/// Bonds to the middle of a ring or to any of its atoms, and clearing atom maps.
void addAtomGroupEntries(QMenu& menu, Canvas& canvas, const Chosen& chosen);

} // namespace locant
