#pragma once

// The bonds that are more than straight lines.

#include "diagram/marks.h"

namespace locant {

/// The two corners of a wedge's wide end: anticlockwise of the bond on the screen, then clockwise.
using WedgeCorners = std::array<Point, 2>;

/// Half the width of a wedge's wide end, in bond lengths.
double wedgeHalfWidth(const Style& style);

/// `end` lies between the corners, and may notch them.
void addSolidWedge(Marks& marks, Point tip, Point end, const WedgeCorners& corners);
void addHashedWedge(Marks& marks, Point tip, Point end, const Style& style);
/// Hashes of one width, which say nothing of which end is nearer.
void addHashes(Marks& marks, Point from, Point to, const Style& style);
void addWave(Marks& marks, Point from, Point to, const Style& style);
/// Returns the point at which the shaft should stop.
Point addArrowhead(Marks& marks, Point from, Point tip, const Style& style);

} // namespace locant
