#pragma once

#include "edit/selection.h"

class QMenu;

namespace locant {

class Canvas;

/// The key map's edits for an atom or a bond, or else the commands. It deletes itself on closing.
QMenu* makeContextMenu(Canvas& canvas, Target target);
/// The same for any `Canvas::itemAt`.
QMenu* makeContextMenu(Canvas& canvas, const Selection& item);

} // namespace locant
