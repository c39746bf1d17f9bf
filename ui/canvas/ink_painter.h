#pragma once

#include "molecule/stroke.h"

class QColor;
class QPainter;

namespace locant {

/// Draws a stroke in the drawing's coordinates, wider where the pen pressed harder.
void paintInk(QPainter& painter, const Stroke& stroke, const QColor& colour);

} // namespace locant
