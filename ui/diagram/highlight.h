#pragma once

#include "molecule/point.h"

#include <vector>

class QColor;
class QPainter;

namespace locant {

/// All that lies within `radius` of a line, or of a box.
struct Blot {
    Point from;
    Point to;
    double radius = 0;
    /// Half the size of a box round each point of the line.
    Point reach;
};

/// Tints each pixel under the blots once, however they overlap. Qt can fill them as one path, but
/// takes half a second over 500 atoms.
void paintBlots(QPainter& painter, const std::vector<Blot>& blots, const QColor& colour);

} // namespace locant
