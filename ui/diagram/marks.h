#pragma once

#include "diagram/lettering.h"
#include "diagram/style.h"

#include <QPolygonF>

#include <vector>

class QPainter;

namespace locant {

/// Drawn with flat ends and mitred corners.
struct Polyline {
    QPolygonF points;
    bool closed = false;
};

/// All the ink of a drawing, in bond lengths. A painter and the SVG writer need nothing else.
struct Marks {
    /// A corner whose mitre would be longer than this many line widths is cut off.
    static constexpr double mitreLimit = 4;

    double lineWidth = 0;
    std::vector<Polyline> lines;
    /// Circles and waves, as wide as the lines.
    std::vector<QPainterPath> curves;
    /// Wedges and arrowheads.
    std::vector<QPolygonF> solids;
    std::vector<Lettering> letters;
};

QColor colourOf(const Lettering& lettering, Theme theme);

QRectF boundsOf(const Marks& marks);

void paintMarks(QPainter& painter, const Marks& marks, Theme theme);

} // namespace locant
