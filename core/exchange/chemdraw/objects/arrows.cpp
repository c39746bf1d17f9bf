#include "exchange/chemdraw/objects/arrows.h"

#include "exchange/arcs.h"
#include "page/geometry.h"

#include <algorithm>
#include <numbers>

namespace locant::exchange::chemdraw {
namespace {

constexpr std::string_view headNames[] = {"None", "Full", "HalfLeft", "HalfRight"};
constexpr double degree = std::numbers::pi / 180;

/// The bits of `CurveType`.
constexpr int curveClosed = 1;
constexpr int curveDashed = 2;
constexpr int curveBold = 4;
constexpr int curveHeadAtEnd = 8;
constexpr int curveHeadAtStart = 16;
constexpr int curveHalfHeadAtEnd = 32;
constexpr int curveHalfHeadAtStart = 64;
constexpr int curveFilled = 128;

ArrowHead headIn(const Node& node, std::string_view attribute, ArrowHead fallback) {
    return static_cast<ArrowHead>(placeIn(headNames, node[attribute], static_cast<int>(fallback)));
}

void setHeads(Node& node, ArrowHead head, ArrowHead tail) {
    if (head != ArrowHead::None) {
        node.set("ArrowheadHead", headNames[static_cast<int>(head)]);
    }
    if (tail != ArrowHead::None) {
        node.set("ArrowheadTail", headNames[static_cast<int>(tail)]);
    }
}

ArrowKind arrowKindIn(const Node& node, ArrowHead head, ArrowHead tail) {
    const auto isOld = [&](std::string_view type) { return node.lists("ArrowType", type); };
    const bool twoHeads = head != ArrowHead::None && tail != ArrowHead::None;
    const bool twoShafts = node.number("ArrowShaftSpacing") > 0;
    if (isOld("NoGo") || node["NoGo"] == "Cross" || node["NoGo"] == "Hash") {
        return ArrowKind::Crossed;
    }
    if (isOld("Hollow") || node["ArrowheadType"] == "Hollow") {
        return ArrowKind::Hollow;
    }
    if (isOld("Equilibrium") || (twoHeads && twoShafts)) {
        return ArrowKind::Equilibrium;
    }
    if (isOld("RetroSynthetic") || (twoShafts && node["ArrowheadType"] == "Angle")) {
        return ArrowKind::Retrosynthetic;
    }
    return twoHeads ? ArrowKind::Resonance : ArrowKind::Reaction;
}

/// The squiggle that marks where a fragment is cut off.
CurvedArrow waveBetween(Point from, Point to) {
    constexpr double halfWave = 0.16;
    const int count = static_cast<int>(std::clamp(distance(from, to) / halfWave, 2.0, 1000.0));
    const Point step = (to - from) / count;
    CurvedArrow wave{.points = {from}, .head = ArrowHead::None};
    for (int piece = 0; piece < count; ++piece) {
        const Point side = perpendicular(step) * (piece % 2 == 0 ? 0.7 : -0.7);
        const Point start = wave.points.back();
        wave.points.insert(wave.points.end(), {start + side, start + step + side, start + step});
    }
    return wave;
}

/// The tail and the tip.
std::optional<std::pair<Point, Point>> endsOf(const Node& node, const Sheet& sheet, double sweep) {
    if (const auto tip = node.point("Head3D"), tail = node.point("Tail3D"); tip && tail) {
        return std::pair(sheet.onPage(*tail), sheet.onPage(*tip));
    }
    const std::vector<Point> box = sheet.placesIn(node, "BoundingBox");
    if (box.size() != 2) {
        return std::nullopt;
    }
    // The box of an old arc runs from its tip to its centre.
    return std::pair(sweep == 0 ? box[1] : box[1] + rotated(box[0] - box[1], -sweep), box[0]);
}

Node arrowBetween(Point tail, Point tip, LinePattern line, const Sheet& sheet) {
    Node node{.name = "arrow"};
    Box box = Box::around(tail);
    box.include(tip);
    box = box.grown(0.15);
    sheet.setPlaces(node, "BoundingBox", {{box.left, box.top}, {box.right, box.bottom}});
    setPattern(node, line);
    node.set("FillType", "None").set("ArrowheadType", "Solid");
    node.set("HeadSize", 1000).set("ArrowheadCenterSize", 875).set("ArrowheadWidth", 250);
    sheet.setPlaces(node, "Head3D", {tip});
    sheet.setPlaces(node, "Tail3D", {tail});
    return node;
}

/// ChemDraw lists a control point before the first point and one after the last.
Node curveThrough(std::vector<Point> points, const Sheet& sheet) {
    Node node{.name = "curve"};
    if (!points.empty()) {
        const std::size_t inner = std::min<std::size_t>(1, points.size() - 1);
        const Point before = points.front() * 2 - points[inner];
        points.push_back(points.back() * 2 - points[points.size() - 1 - inner]);
        points.insert(points.begin(), before);
    }
    sheet.setPlaces(node, "CurvePoints", std::move(points));
    return node;
}

} // namespace

LinePattern patternIn(const Node& node, std::string_view attribute) {
    return node.lists(attribute, "Dashed") ? LinePattern::Dashed
           : node.lists(attribute, "Bold") ? LinePattern::Bold
                                           : LinePattern::Plain;
}

void setPattern(Node& node, LinePattern pattern) {
    if (pattern != LinePattern::Plain) {
        node.set("LineType", pattern == LinePattern::Dashed ? "Dashed" : "Bold");
    }
}

std::optional<PageObject> readArrow(const Node& node, const Sheet& sheet) {
    const bool bent = node.name == "arrow" || node["GraphicType"] == "Arc";
    const double sweep = bent ? -std::clamp(node.number("AngularSize"), -359.0, 359.0) * degree : 0;
    const auto ends = endsOf(node, sheet, sweep);
    if (!ends) {
        return std::nullopt;
    }
    auto [from, to] = *ends;
    const std::string_view old = node["ArrowType"];
    const ArrowHead oldHead = old.empty() || old == "NoHead" ? ArrowHead::None
                              : old != "HalfHead"            ? ArrowHead::Full
                              : node.number("HeadSize") < 0  ? ArrowHead::HalfRight
                                                             : ArrowHead::HalfLeft;
    ArrowHead head = headIn(node, "ArrowheadHead", oldHead);
    ArrowHead tail = headIn(node, "ArrowheadTail", old == "Resonance" ? oldHead : ArrowHead::None);
    const LinePattern line = patternIn(node);
    if (std::abs(sweep) >= degree) {
        return PageObject{CurvedArrow{arcBetween(from, to, sweep), head, tail, line}};
    }
    if (head == ArrowHead::None && tail != ArrowHead::None) {
        std::swap(head, tail);
        std::swap(from, to);
    }
    if (head == ArrowHead::None && sheet.kindOf(node) != kinds::arrow) {
        return node.lists("LineType", "Wavy")
                   ? PageObject{waveBetween(from, to)}
                   : PageObject{Figure{.points = {from, to}, .line = line}};
    }
    const ArrowKind kind = arrowKindIn(node, head, tail);
    return PageObject{
        Arrow{from, to, kind, line, kind == ArrowKind::Reaction ? head : ArrowHead::Full}};
}

std::vector<Point> cornersOfPolyline(const Node& node, const Sheet& sheet) {
    const std::vector<Point> points = sheet.placesIn(node, "CurvePoints");
    std::vector<Point> corners;
    for (std::size_t at = 1; at < points.size(); at += 3) {
        corners.push_back(points[at]);
    }
    return corners;
}

std::optional<PageObject> readCurve(const Node& node, const Sheet& sheet) {
    const int type = node.integer("CurveType");
    const bool closed = node.says("Closed") || (type & curveClosed) != 0;
    const LinePattern line = type & curveDashed ? LinePattern::Dashed
                             : type & curveBold ? LinePattern::Bold
                                                : patternIn(node);
    if (sheet.kindOf(node) == kinds::figure) {
        std::vector<Point> corners = cornersOfPolyline(node, sheet);
        const auto kind = closed ? Figure::Kind::Polygon : Figure::Kind::Line;
        return corners.size() < 2 ? std::nullopt
                                  : std::optional(PageObject{Figure{kind, corners, 0, line}});
    }
    std::vector<Point> points =
        sheet.placesIn(node, node.has("CurvePoints") ? "CurvePoints" : "CurvePoints3D");
    points.resize(points.size() / 3 * 3);
    if (points.size() < 6) {
        return std::nullopt;
    }
    const auto oldHead = [&](int full, int half) {
        return type & half ? ArrowHead::HalfLeft : type & full ? ArrowHead::Full : ArrowHead::None;
    };
    CurvedArrow curve{
        {points.begin() + 1, points.end() - 1},
        headIn(node, "ArrowheadHead", oldHead(curveHeadAtEnd, curveHalfHeadAtEnd)),
        headIn(node, "ArrowheadTail", oldHead(curveHeadAtStart, curveHalfHeadAtStart)),
        line};
    if (closed) {
        curve.points.insert(curve.points.end(), {points.back(), points[0], points[1]});
    }
    if (node["FillType"] == "Solid" || (type & curveFilled) != 0) {
        const Colour fill = sheet.colourIn(node).value_or(Colour{});
        return PageObject{Figure{Figure::Kind::Polygon, flattened(curve), 0, line, fill}};
    }
    return PageObject{std::move(curve)};
}

Node writeArrow(const Arrow& arrow, const Sheet& sheet) {
    Node node = arrowBetween(arrow.tail, arrow.tip, arrow.line, sheet);
    switch (arrow.kind) {
    case ArrowKind::Reaction:
        setHeads(node, arrow.head, ArrowHead::None);
        break;
    case ArrowKind::Equilibrium:
        setHeads(node.set("ArrowShaftSpacing", 300), ArrowHead::HalfLeft, ArrowHead::HalfLeft);
        break;
    case ArrowKind::Resonance:
        setHeads(node, ArrowHead::Full, ArrowHead::Full);
        break;
    case ArrowKind::Crossed:
        setHeads(node.set("NoGo", "Cross"), ArrowHead::Full, ArrowHead::None);
        break;
    case ArrowKind::Retrosynthetic:
    case ArrowKind::Hollow:
        node.set("ArrowheadType", arrow.kind == ArrowKind::Hollow ? "Hollow" : "Angle");
        node.set("HeadSize", 600).set("ArrowheadCenterSize", 600).set("ArrowheadWidth", 150);
        setHeads(node.set("ArrowShaftSpacing", 600), ArrowHead::Full, ArrowHead::None);
        break;
    }
    return node.has("ArrowheadHead") ? node : node.set("LocantKind", kinds::arrow);
}

Node writeCurvedArrow(const CurvedArrow& curve, const Sheet& sheet) {
    // CDX holds the angle to a tenth of a degree.
    const double degrees = std::round(sweepOfArc(curve.points).value_or(0) / degree * 10) / 10;
    if (std::abs(degrees) >= 1 && std::abs(degrees) <= 359 &&
        isArc(curve.points, degrees * degree)) {
        const Point tail = curve.points.front();
        const Point tip = curve.points.back();
        const Point centre = centreOfArc(tail, tip, degrees * degree);
        Node node = arrowBetween(tail, tip, curve.line, sheet);
        setHeads(node.set("AngularSize", -degrees), curve.head, curve.tailHead);
        sheet.setPlaces(node, "Center3D", {centre});
        sheet.setPlaces(node, "MajorAxisEnd3D", {centre + Point{distance(centre, tip), 0}});
        sheet.setPlaces(node, "MinorAxisEnd3D", {centre + Point{0, distance(centre, tip)}});
        return node;
    }
    Node node = curveThrough(curve.points, sheet);
    const auto bits = [](ArrowHead head, int full, int half) {
        return head == ArrowHead::None ? 0 : head == ArrowHead::Full ? full : half;
    };
    node.set("CurveType", bits(curve.head, curveHeadAtEnd, curveHalfHeadAtEnd) |
                              bits(curve.tailHead, curveHeadAtStart, curveHalfHeadAtStart));
    setPattern(node, curve.line);
    setHeads(node.set("ArrowheadType", "Solid"), curve.head, curve.tailHead);
    return node;
}

Node writePolyline(const std::vector<Point>& corners, const Sheet& sheet) {
    std::vector<Point> points;
    for (const Point corner : corners) {
        points.insert(points.end(), 3, corner);
    }
    Node node{.name = "curve"};
    sheet.setPlaces(node, "CurvePoints", std::move(points));
    return node;
}

} // namespace locant::exchange::chemdraw
