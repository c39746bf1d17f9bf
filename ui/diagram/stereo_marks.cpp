#include "diagram/stereo_marks.h"

#include "diagram/diagram.h"

#include <algorithm>

namespace locant {
namespace {

/// How many steps of about this size make up the way, within reason however long it is.
int stepsAlong(Point way, double step, int fewest) {
    const double steps = std::round(length(way) / step);
    return steps > fewest ? static_cast<int>(std::min(steps, 200.0)) : fewest;
}

} // namespace

double wedgeHalfWidth(const Style& style) {
    return style.inBondLengths(style.boldWidth) * 0.75;
}

void addSolidWedge(Marks& marks, Point tip, Point end, const WedgeCorners& corners) {
    const Point half = perpendicular(unit(end - tip)) * (marks.lineWidth / 2);
    marks.solids.push_back(QPolygonF(
        {toQt(tip + half), toQt(tip - half), toQt(corners[0]), toQt(end), toQt(corners[1])}));
}

void addHashedWedge(Marks& marks, Point tip, Point end, const Style& style) {
    const Point across = perpendicular(unit(end - tip));
    const int gaps = stepsAlong(end - tip, style.inBondLengths(style.hashSpacing) * 0.85, 3);
    for (int hash = 0; hash <= gaps; ++hash) {
        const double share = static_cast<double>(hash) / gaps;
        const Point middle = tip + (end - tip) * share;
        const Point half = across * std::lerp(marks.lineWidth * 0.6, wedgeHalfWidth(style), share);
        marks.lines.push_back({QPolygonF({toQt(middle - half), toQt(middle + half)})});
    }
}

void addHashes(Marks& marks, Point from, Point to, const Style& style) {
    const Point half = perpendicular(unit(to - from)) * style.inBondLengths(style.boldWidth) * 0.6;
    const int gaps = stepsAlong(to - from, style.inBondLengths(style.hashSpacing) * 0.85, 3);
    for (int hash = 0; hash <= gaps; ++hash) {
        const Point middle = from + (to - from) * hash / gaps;
        marks.lines.push_back({QPolygonF({toQt(middle - half), toQt(middle + half)})});
    }
}

void addWave(Marks& marks, Point from, Point to, const Style& style) {
    const int bends = stepsAlong(to - from, style.inBondLengths(style.hashSpacing) * 0.8, 3);
    const Point step = (to - from) / bends;
    Point swing = perpendicular(unit(step)) * style.inBondLengths(style.boldWidth) * 0.8;
    QPainterPath wave(toQt(from));
    for (int bend = 0; bend < bends; ++bend, from += step, swing = -swing) {
        wave.cubicTo(toQt(from + swing), toQt(from + step + swing), toQt(from + step));
    }
    marks.curves.push_back(std::move(wave));
}

Point addArrowhead(Marks& marks, Point from, Point tip, const Style& style) {
    const double size = std::min(style.inBondLengths(style.boldWidth) * 2, distance(from, tip));
    const Point back = unit(from - tip) * size;
    const Point half = perpendicular(back) * 0.34;
    marks.solids.push_back(QPolygonF(
        {toQt(tip), toQt(tip + back + half), toQt(tip + back * 0.8), toQt(tip + back - half)}));
    return tip + back * 0.7;
}

} // namespace locant
