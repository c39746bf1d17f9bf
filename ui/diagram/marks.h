#pragma once

#include "diagram/lettering.h"
#include "diagram/style.h"

#include <QImage>
#include <QPolygonF>

#include <vector>

class QPainter;

namespace locant {

/// Drawn with flat ends and mitred corners.
struct Polyline {
    QPolygonF points;
    bool closed = false;
};

/// A shape with a colour or a width of its own.
struct Patch {
    QPainterPath path;
    /// Invalid for the theme's ink.
    QColor colour;
    /// Of its line; 0 fills it instead.
    double width = 0;
};

/// A picture that a file has put on the page.
struct Inset {
    QImage image;
    QRectF box;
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
    /// Over the lines and under the letters.
    std::vector<Patch> patches;
    /// Fills and highlights, under everything but the insets.
    std::vector<Patch> grounds;
    std::vector<Inset> insets;
};

QColor colourOf(const Lettering& lettering, Theme theme);

/// Adds `more`, in `colour` if that is valid, wherever it has none of its own.
void addMarks(Marks& marks, Marks more, const QColor& colour = {});

QPainterPath pathOf(const Polyline& line);

/// The line as even dashes, with one at each end. `scale` shortens them to dots.
std::vector<Polyline> dashesOf(const QPolygonF& line, const Style& style, double scale = 1);

QRectF boundsOf(const Marks& marks);

void paintMarks(QPainter& painter, const Marks& marks, Theme theme);

} // namespace locant
