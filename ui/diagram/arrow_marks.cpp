#include "diagram/diagram.h"
#include "diagram/object_marks.h"
#include "page/geometry.h"

#include <algorithm>

namespace locant {
namespace {

// In line widths, as the ACS style has them.
constexpr double headLength = 10;
constexpr double headHalfWidth = 2.7;
constexpr double curvedHeadScale = 0.8;
/// How far towards its barbs the back of a head reaches, on its axis.
constexpr double headNotch = 0.85;

double headUnit(const Marks& marks, LinePattern pattern) {
    constexpr double thinnest = 0.03;
    constexpr double thickest = 0.09;
    return std::clamp(marks.lineWidth, thinnest, thickest) *
           (pattern == LinePattern::Bold ? 1.6 : 1);
}

/// `way` is the unit vector towards the tip. Returns how far before the tip the shaft must stop.
double addHead(Marks& marks, Point tip, Point way, ArrowHead head, double size) {
    if (head == ArrowHead::None) {
        return 0;
    }
    const Point back = way * (-headLength * size);
    const Point right = perpendicular(way);
    if (head == ArrowHead::Full) {
        const Point barb = right * (headHalfWidth * size);
        marks.solids.push_back(QPolygonF({toQt(tip), toQt(tip + back + barb),
                                          toQt(tip + back * headNotch), toQt(tip + back - barb)}));
    } else {
        // The plain side of a half head runs on from the edge of the shaft.
        const Point side = head == ArrowHead::HalfRight ? right : -right;
        const Point edge = tip - side * (marks.lineWidth / 2);
        marks.solids.push_back(
            QPolygonF({toQt(edge), toQt(tip + back + side * (headHalfWidth * 1.25 * size)),
                       toQt(tip + back * headNotch), toQt(edge + back * headNotch)}));
    }
    return headLength * size * (headNotch - 0.1);
}

/// Cuts this length from the end of the line, and returns its new last point.
Point shorten(std::vector<Point>& line, double by) {
    while (line.size() > 2 && distance(line.back(), line[line.size() - 2]) <= by) {
        by -= distance(line.back(), line[line.size() - 2]);
        line.pop_back();
    }
    const Point before = line[line.size() - 2];
    return line.back() += unit(before - line.back()) * std::min(by, distance(before, line.back()));
}

/// The head follows the chord that it covers, so that it sits squarely on a bend.
void endWithHead(Marks& marks, std::vector<Point>& line, ArrowHead head, double size) {
    if (head != ArrowHead::None) {
        const Point tip = line.back();
        std::vector<Point> stub = line;
        const Point way = unit(tip - shorten(stub, headLength * size * headNotch));
        shorten(line, addHead(marks, tip, way, head, size));
    }
}

void addShaft(Marks& marks, std::vector<Point> line, ArrowHead head, ArrowHead tailHead,
              LinePattern pattern, double size, const Style& style) {
    endWithHead(marks, line, head, size);
    std::ranges::reverse(line);
    endWithHead(marks, line, tailHead, size);
    markLine(marks, line, pattern, style);
}

/// Two lines under one open head, which is closed on a hollow arrow.
void addOpenArrow(Marks& marks, const Arrow& arrow, double size, const Style& style) {
    const Point way = unit(arrow.tip - arrow.tail);
    const Point side = perpendicular(way) * (3 * size);
    const Point back = way * (-6.5 * size);
    const Point tip = arrow.tip;
    const Point barb = side * (6.5 / 3);
    if (arrow.kind == ArrowKind::Hollow) {
        markLine(marks,
                 {tip, tip + back + barb, tip + back + side, arrow.tail + side, arrow.tail - side,
                  tip + back - side, tip + back - barb, tip},
                 arrow.line, style);
        return;
    }
    markLine(marks, {tip + back + barb, tip, tip + back - barb}, LinePattern::Plain, style);
    for (const Point shift : {side, -side}) {
        markLine(marks, {arrow.tail + shift, tip + shift - way * (3 * size)}, arrow.line, style);
    }
}

} // namespace

void markLine(Marks& marks, const std::vector<Point>& points, LinePattern pattern,
              const Style& style) {
    if (points.size() < 2) {
        return;
    }
    Polyline line{{}, points.size() > 2 && points.front() == points.back()};
    for (const Point point : points) {
        line.points.push_back(toQt(point));
    }
    if (pattern == LinePattern::Dashed) {
        std::ranges::move(dashesOf(line.points, style), std::back_inserter(marks.lines));
        return;
    }
    line.points.resize(line.points.size() - (line.closed ? 1 : 0));
    if (pattern == LinePattern::Bold) {
        marks.patches.push_back({pathOf(line), {}, style.inBondLengths(style.boldWidth)});
    } else {
        marks.lines.push_back(std::move(line));
    }
}

void markArrow(Marks& marks, const Arrow& arrow, const Style& style) {
    const double whole = distance(arrow.tail, arrow.tip);
    const double size = std::min(headUnit(marks, arrow.line), whole / (2 * headLength));
    const Point way = unit(arrow.tip - arrow.tail);
    const Point right = perpendicular(way);
    if (arrow.kind == ArrowKind::Retrosynthetic || arrow.kind == ArrowKind::Hollow) {
        addOpenArrow(marks, arrow, size, style);
    } else if (arrow.kind == ArrowKind::Equilibrium) {
        const Point apart = right * (2.2 * size);
        for (const std::vector<Point>& line :
             {std::vector{arrow.tail - apart, arrow.tip - apart},
              std::vector{arrow.tip + apart, arrow.tail + apart}}) {
            addShaft(marks, line, ArrowHead::HalfLeft, ArrowHead::None, arrow.line, size, style);
        }
    } else {
        const bool both = arrow.kind == ArrowKind::Resonance;
        addShaft(marks, {arrow.tail, arrow.tip}, both ? ArrowHead::Full : arrow.head,
                 both ? ArrowHead::Full : ArrowHead::None, arrow.line, size, style);
    }
    if (arrow.kind == ArrowKind::Crossed) {
        const Point middle = (arrow.tail + arrow.tip) / 2;
        for (const Point arm : {(way + right) * (5 * size), (way - right) * (5 * size)}) {
            markLine(marks, {middle - arm, middle + arm}, LinePattern::Plain, style);
        }
    }
}

void markCurve(Marks& marks, const CurvedArrow& curve, const Style& style) {
    if (curve.points.size() >= 2) {
        addShaft(marks, flattened(curve), curve.head, curve.tailHead, curve.line,
                 headUnit(marks, curve.line) * curvedHeadScale, style);
    }
}

} // namespace locant
