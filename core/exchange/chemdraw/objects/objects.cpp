#include "exchange/chemdraw/objects/objects.h"

#include "exchange/chemdraw/objects/arrows.h"
#include "exchange/chemdraw/objects/extras.h"
#include "exchange/chemdraw/objects/figures.h"
#include "exchange/chemdraw/objects/foreign.h"
#include "exchange/chemdraw/objects/texts.h"

namespace locant::exchange::chemdraw {
namespace {

constexpr double widestLine = 100;

std::optional<PageObject> readBody(const Node& node, const Sheet& sheet) {
    const std::string_view graphic = node.name == "graphic" ? node["GraphicType"] : "";
    if (sheet.kindOf(node) == kinds::foreign || node.says("Dipole") ||
        node.lists("ArrowType", "Dipole")) {
        return readForeign(node, sheet);
    }
    if (node.name == "t") {
        return readText(node, sheet);
    }
    if (node.name == "arrow" || graphic == "Line" || graphic == "Arc") {
        return readArrow(node, sheet);
    }
    if (node.name == "curve") {
        return readCurve(node, sheet);
    }
    if (graphic == "Rectangle" || graphic == "Oval" || graphic == "Bracket") {
        return readFigure(node, sheet);
    }
    return graphic == "Symbol" ? readSymbol(node, sheet) : readForeign(node, sheet);
}

Node writeBody(const PageObject& object, Sheet& sheet) {
    if (const auto* text = object.as<TextBlock>()) {
        Node node = writeText(*text, object.colour, sheet);
        const bool likeAPlus = charactersOf(node, sheet).find('+') != std::string::npos;
        return likeAPlus ? node.set("LocantKind", kinds::text) : node;
    }
    if (const auto* plus = object.as<PlusSign>()) {
        return writePlus(*plus, object.colour, sheet);
    }
    if (const auto* arrow = object.as<Arrow>()) {
        return writeArrow(*arrow, sheet);
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return writeCurvedArrow(*curve, sheet);
    }
    if (const auto* sign = object.as<Electrons>()) {
        return writeElectrons(*sign, sheet);
    }
    if (const auto* figure = object.as<Figure>()) {
        return writeFigure(*figure, sheet);
    }
    return writeStandIn(*object.as<ForeignObject>(), sheet);
}

} // namespace

std::optional<PageObject> readObject(const Node& node, Sheet& sheet, int groupId) {
    std::optional<PageObject> object = readBody(node, sheet);
    if (!object) {
        if (node.name == "arrow") {
            sheet.lose("reaction arrows");
        } else if (node.name != "t" && (node.name != "curve" || node.has("CurvePoints"))) {
            sheet.lose("a " + foreignLabel(node) + " that has no place on the page");
        }
        return object;
    }
    object->groupId = groupId;
    if (node.name != "t" && !object->as<ForeignObject>()) {
        if (node.lists("RectangleType", "Shadow") || node.lists("OvalType", "Shadowed")) {
            sheet.lose("the shadows of shapes");
        }
        object->colour = sheet.colourIn(node);
        const double width = std::clamp(node.number("LineWidth"), 0.0, widestLine);
        object->lineWidth = width == sheet.style.lineWidth ? 0 : width;
    }
    if (sheet.own) {
        applyExtras(node, *object);
    }
    return object;
}

Node writeObject(const PageObject& object, Sheet& sheet) {
    Node node = writeBody(object, sheet);
    // ChemDraw has one colour for a figure, and the fill is what shows.
    const auto* figure = object.as<Figure>();
    sheet.setColour(node, figure && figure->fill ? figure->fill : object.colour);
    if (object.lineWidth > 0) {
        node.set("LineWidth", object.lineWidth);
    }
    if (auto readBack = readObject(node, sheet, object.groupId)) {
        keepExtras(node, object, *std::move(readBack));
    }
    return node;
}

Stroke readStroke(const Node& node, const Sheet& sheet) {
    const std::vector<double> pressures = node.numbers("LocantPressures");
    Stroke stroke;
    for (const Point corner : cornersOfPolyline(node, sheet)) {
        InkPoint point{corner};
        if (stroke.size() < pressures.size()) {
            point.pressure = std::clamp(pressures[stroke.size()], 0.0, 1.0);
        }
        stroke.push_back(point);
    }
    return stroke;
}

Node writeStroke(const Stroke& stroke, const Sheet& sheet) {
    std::vector<Point> corners;
    std::string pressures;
    for (const InkPoint& point : stroke) {
        corners.push_back(point.position);
        pressures.append(pressures.empty() ? "" : " ").append(decimal(point.pressure));
    }
    Node node = writePolyline(corners, sheet);
    node.set("LocantKind", kinds::ink).set("LocantPressures", pressures);
    return node;
}

} // namespace locant::exchange::chemdraw
