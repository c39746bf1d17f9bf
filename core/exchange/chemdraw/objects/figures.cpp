#include "exchange/chemdraw/objects/figures.h"

#include "exchange/chemdraw/objects/arrows.h"

namespace locant::exchange::chemdraw {
namespace {

/// In the order of `Figure::Kind`, from `SquareBrackets`.
constexpr std::string_view bracketNames[] = {"SquarePair", "RoundPair", "CurlyPair",
                                             "Square",     "Round",     "Curly"};
constexpr int firstBracketKind = static_cast<int>(Figure::Kind::SquareBrackets);
/// In the order of `Electrons::Kind`.
constexpr std::string_view symbolNames[] = {"LonePair",    "Electron",      "CirclePlus",
                                            "CircleMinus", "RadicalCation", "RadicalAnion"};
constexpr std::pair<std::string_view, std::string_view> symbolTexts[] = {
    {"Minus", "−"},     {"Dagger", "†"},     {"DoubleDagger", "‡"},
    {"Racemic", "Rac"}, {"Absolute", "Abs"}, {"Relative", "Rel"}};

Colour faded(Colour colour, double strength) {
    const auto mixed = [&](std::uint8_t channel) {
        return static_cast<std::uint8_t>(255 - (255 - channel) * std::clamp(strength, 0.0, 1.0));
    };
    return {mixed(colour.red), mixed(colour.green), mixed(colour.blue)};
}

std::optional<Colour> fillIn(const Node& node, std::string_view type, const Sheet& sheet) {
    constexpr double shadeStrength = 0.35;
    constexpr double unfaded = 1000;
    const bool shaded = node.lists(type, "Shaded") || node["FillType"] == "Shaded";
    if (!shaded && !node.lists(type, "Filled") && node["FillType"] != "Solid") {
        return std::nullopt;
    }
    return faded(sheet.colourIn(node).value_or(Colour{}),
                 shaded ? shadeStrength : node.number("FadePercent", unfaded) / unfaded);
}

} // namespace

std::optional<PageObject> readFigure(const Node& node, const Sheet& sheet) {
    using Kind = Figure::Kind;
    const std::string_view graphic = node["GraphicType"];
    const std::string_view type = graphic == "Oval" ? "OvalType" : "RectangleType";
    Figure figure{.points = sheet.placesIn(node, "BoundingBox"), .fill = fillIn(node, type, sheet)};
    figure.line = node.has("LineType") ? patternIn(node) : patternIn(node, type);
    if (graphic == "Bracket") {
        figure.kind =
            static_cast<Kind>(firstBracketKind + placeIn(bracketNames, node["BracketType"], 1));
    } else {
        figure.kind = graphic == "Oval"               ? Kind::Oval
                      : node.lists(type, "RoundEdge") ? Kind::RoundedRectangle
                                                      : Kind::Rectangle;
    }
    const auto centre = node.point("Center3D");
    const auto major = node.point("MajorAxisEnd3D");
    const auto minor = node.point("MinorAxisEnd3D");
    if (figure.fillsRectangle() && centre && major && minor) {
        const Point half = *major + *minor - *centre * 2;
        figure.points = {sheet.onPage(*centre - half), sheet.onPage(*centre + half)};
        figure.angle = angleOf(*major - *centre);
    } else if (figure.points.size() != 2) {
        return std::nullopt;
    } else if (figure.kind == Kind::Oval) {
        // The box of an oval runs from the end of its long axis to its centre.
        constexpr double usualFlattening = 0.4;
        const Point middle = figure.points[1];
        const Point axis = figure.points[0] - middle;
        const Point half =
            axis + perpendicular(axis) * (node.lists(type, "Circle") ? 1 : usualFlattening);
        figure.points = {middle - half, middle + half};
        figure.angle = angleOf(axis);
    }
    return PageObject{std::move(figure)};
}

std::optional<PageObject> readSymbol(const Node& node, const Sheet& sheet) {
    const std::vector<Point> box = sheet.placesIn(node, "BoundingBox");
    if (box.size() != 2) {
        return std::nullopt;
    }
    const std::string_view symbol = node["SymbolType"];
    if (symbol == "Plus") {
        return PageObject{PlusSign{box[0]}};
    }
    for (const auto& [name, shown] : symbolTexts) {
        if (symbol == name) {
            const Point drop{0, 0.3 * sheet.style.textSize / sheet.style.bondLength};
            return PageObject{
                TextBlock{box[0] + drop, {{.text = std::string(shown)}}, TextAlignment::Centre}};
        }
    }
    const auto kind = static_cast<Electrons::Kind>(placeIn(symbolNames, symbol));
    // The box of a pair runs from dot to dot; any other starts at the symbol's centre.
    return PageObject{kind == Electrons::Kind::Pair
                          ? Electrons{(box[0] + box[1]) / 2, kind, angleOf(box[1] - box[0])}
                          : Electrons{box[0], kind}};
}

Node writeFigure(const Figure& figure, const Sheet& sheet) {
    using Kind = Figure::Kind;
    if (figure.kind == Kind::Polygon || figure.points.size() != 2) {
        Node node = writePolyline(figure.points, sheet);
        setPattern(node.set("LocantKind", kinds::figure), figure.line);
        if (figure.kind == Kind::Polygon) {
            node.set("CurveType", 1).set("Closed", "yes");
        }
        return figure.fill ? node.set("FillType", "Solid") : node;
    }
    Node node{.name = "graphic"};
    const Point from = figure.points[0];
    const Point to = figure.points[1];
    sheet.setPlaces(node, "BoundingBox",
                    figure.kind == Kind::Line ? std::vector{to, from} : figure.points);
    setPattern(node, figure.line);
    std::string type = figure.kind == Kind::RoundedRectangle ? "RoundEdge " : "";
    type += figure.fill ? "Filled " : "";
    type += node["LineType"];
    type.erase(type.find_last_not_of(' ') + 1);
    if (figure.kind == Kind::Line) {
        node.set("GraphicType", "Line");
    } else if (figure.kind == Kind::Oval) {
        node.set("GraphicType", "Oval");
    } else if (figure.kind >= Kind::SquareBrackets) {
        node.set("GraphicType", "Bracket").set("LipSize", 60);
        node.set("BracketType", bracketNames[static_cast<int>(figure.kind) - firstBracketKind]);
        type.clear();
    } else {
        node.set("GraphicType", "Rectangle").set("CornerRadius", 600);
    }
    if (figure.fillsRectangle()) {
        const Point centre = (from + to) / 2;
        const Point major = direction(figure.angle) * dot(to - centre, direction(figure.angle));
        sheet.setPlaces(node, "Center3D", {centre});
        sheet.setPlaces(node, "MajorAxisEnd3D", {centre + major});
        sheet.setPlaces(node, "MinorAxisEnd3D", {to - major});
        if (figure.kind == Kind::Oval) {
            sheet.setPlaces(node, "BoundingBox", {centre + major, centre});
        }
        if (!type.empty()) {
            node.set(figure.kind == Kind::Oval ? "OvalType" : "RectangleType", type);
        }
    }
    return node;
}

Node writeElectrons(const Electrons& sign, const Sheet& sheet) {
    constexpr double halfPair = 0.11;
    constexpr double symbolSize = 0.52;
    const Point half = direction(sign.angle) * halfPair;
    Node node{.name = "graphic"};
    sheet.setPlaces(node, "BoundingBox",
                    sign.kind == Electrons::Kind::Pair
                        ? std::vector{sign.position - half, sign.position + half}
                        : std::vector{sign.position, sign.position - Point{symbolSize, 0}});
    node.set("GraphicType", "Symbol").set("SymbolType", symbolNames[static_cast<int>(sign.kind)]);
    return node;
}

} // namespace locant::exchange::chemdraw
