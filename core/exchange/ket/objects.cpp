#include "exchange/ket/objects.h"

#include "exchange/ket/texts.h"
#include "page/geometry.h"

#include <QJsonDocument>

namespace locant::exchange::ket {
namespace {

constexpr std::string_view ketFamily = "ket";
/// In the order of `ArrowKind`.
constexpr std::string_view arrowModes[] = {
    "open-angle", "equilibrium-open-angle", "both-ends-filled-triangle", "retrosynthetic", "failed",
    "open-angle"};

PageObject arrowIn(const QJsonValue& data, double unit) {
    const QString mode = data["mode"].toString();
    const Point tail = pointIn(data["pos"][0]) / unit;
    const Point tip = pointIn(data["pos"][1]) / unit;
    if (mode.startsWith("elliptical-arc")) {
        // One cubic piece rises three quarters of the way to its control points.
        const Point rise =
            perpendicular(locant::unit(tip - tail)) * (-lengthIn(data["height"]) / unit / 0.75);
        return {CurvedArrow{{tail, tail + rise, tip + rise, tip},
                            mode.contains("half") ? ArrowHead::HalfLeft : ArrowHead::Full}};
    }
    const ArrowKind kind = mode.contains("equilibrium")
                               ? ArrowKind::Equilibrium
                               : static_cast<ArrowKind>(placeAmong(arrowModes, mode));
    return {Arrow{tail, tip, kind,
                  mode.startsWith("dashed") ? LinePattern::Dashed : LinePattern::Plain}};
}

/// Lines from the tails to the spine, the spine, and an arrow from it.
std::vector<PageObject> branchedArrowIn(const QJsonValue& data, double unit) {
    const Point top = pointIn(data["spine"]["pos"][0]) / unit;
    const Point bottom = pointIn(data["spine"]["pos"][1]) / unit;
    const Point tip = pointIn(data["head"]["position"]) / unit;
    std::vector<PageObject> objects{{Figure{.points = {top, bottom}}}};
    for (const QJsonValue place : data["tails"]["pos"].toArray()) {
        const Point tail = pointIn(place) / unit;
        objects.push_back({Figure{.points = {tail, {top.x, tail.y}}}});
    }
    objects.push_back({Arrow{{top.x, tip.y}, tip}});
    return objects;
}

/// Gives the atoms of an R-group's definition new places, and returns the box round them.
Box moveDefinition(QJsonObject& node, double scale, Point shift) {
    Box box;
    QJsonArray atoms = node["atoms"].toArray();
    for (auto entry : atoms) {
        QJsonObject atom = entry.toObject();
        const Point place = pointIn(atom["location"]) * scale + shift;
        box.include(place);
        atom["location"] = pointAsList(place);
        entry = atom;
    }
    node["atoms"] = atoms;
    return box;
}

ForeignObject foreignIn(QJsonObject node, double unit) {
    ForeignObject object{.format = std::string(ketFamily)};
    if (node["type"] == "image") {
        const QJsonValue box = node.take("boundingBox");
        const Point corner = pointIn(box) / unit;
        object.box.include(corner);
        object.box.include(corner + Point{lengthIn(box["width"]), lengthIn(box["height"])} / unit);
        object.label = "picture";
        if (node["format"] == "image/png") {
            object.picture =
                QByteArray::fromBase64(node.take("data").toString().toLatin1()).toStdString();
        }
    } else {
        object.box = moveDefinition(node, 1 / unit, {}).grown(1);
        object.label = "definition of R" + std::to_string(node.value("rlogic")["number"].toInt());
    }
    object.originalBox = object.box;
    object.bytes = QJsonDocument(node).toJson(QJsonDocument::Compact).toStdString();
    return object;
}

QJsonObject between(const char* type, std::string_view mode, Point from, Point to,
                    QJsonObject data = {}) {
    data["mode"] = qtText(mode);
    data["pos"] = QJsonArray{pointAsObject(from), pointAsObject(to)};
    return {{"type", type}, {"data", data}};
}

std::vector<QJsonObject> linesThrough(const std::vector<Point>& points) {
    std::vector<QJsonObject> lines;
    for (std::size_t at = 1; at < points.size(); ++at) {
        lines.push_back(between("simpleObject", "line", points[at - 1], points[at]));
    }
    return lines;
}

std::vector<QJsonObject> curveAsJson(const CurvedArrow& curve, StatedTable& lost) {
    const std::vector<Point> path = flattened(curve);
    if (path.size() < 2 || (curve.head == ArrowHead::None && curve.tailHead == ArrowHead::None)) {
        return linesThrough(path);
    }
    const bool backwards = curve.head == ArrowHead::None;
    const Point tail = backwards ? path.back() : path.front();
    const Point tip = backwards ? path.front() : path.back();
    const auto heightOf = [&](Point point) { return cross(point - tail, unit(tip - tail)); };
    const double height = heightOf(
        std::ranges::max(path, {}, [&](Point point) { return std::abs(heightOf(point)); }));
    if (curve.points.size() != 4 ||
        std::abs(dot(curve.points[1] - curve.points[0], tip - tail)) > 1e-3) {
        lost.lose("the exact shape of curved arrows");
    }
    const bool full = (backwards ? curve.tailHead : curve.head) == ArrowHead::Full;
    return {between(
        "arrow", full ? "elliptical-arc-arrow-filled-bow" : "elliptical-arc-arrow-open-half-angle",
        tail, tip, {{"height", tidied(height)}})};
}

std::vector<QJsonObject> figureAsJson(const Figure& figure, StatedTable& lost) {
    using Kind = Figure::Kind;
    if (figure.kind >= Kind::SquareBrackets || figure.points.size() < 2) {
        lost.lose("brackets that hold no atoms");
        return {};
    }
    const bool turned = std::abs(std::sin(2 * figure.angle)) > 1e-3;
    if (figure.line != LinePattern::Plain || figure.kind == Kind::RoundedRectangle ||
        (figure.kind == Kind::Oval && turned)) {
        lost.lose("the style of lines and shapes");
    }
    std::vector<Point> corners = figure.points;
    if (figure.fillsRectangle() && (figure.kind == Kind::Oval || !turned)) {
        return {between("simpleObject", figure.kind == Kind::Oval ? "ellipse" : "rectangle",
                        corners[0], corners[1])};
    }
    if (figure.fillsRectangle()) {
        const auto four = cornersOf(figure);
        corners.assign(four.begin(), four.end());
    }
    if (figure.kind != Kind::Line) {
        corners.push_back(corners[0]);
    }
    return linesThrough(corners);
}

std::vector<QJsonObject> foreignAsJson(const ForeignObject& object, StatedTable& lost) {
    QJsonObject node;
    if (object.format == ketFamily) {
        node = QJsonDocument::fromJson(QByteArray::fromStdString(object.bytes)).object();
    }
    if (object.picture.starts_with("\x89PNG")) {
        node["type"] = "image";
        node["format"] = "image/png";
        node["data"] = QString(QByteArray::fromStdString(object.picture).toBase64());
    }
    if (node.isEmpty()) {
        lost.lose("what only ChemDraw can draw (" + object.label + ")");
        return {};
    }
    if (node["type"] == "image") {
        QJsonObject box = pointAsObject({object.box.left, object.box.top});
        box["width"] = tidied(object.box.width());
        box["height"] = tidied(object.box.height());
        node["boundingBox"] = box;
    } else {
        moveDefinition(node, 1, object.box.centre() - object.originalBox.centre());
    }
    return {node};
}

} // namespace

std::vector<PageObject> readObjects(const QJsonObject& node, double unit, StatedTable& lost) {
    const QJsonValue type = node["type"];
    const QJsonValue data = node["data"];
    if (type == "arrow") {
        return {arrowIn(data, unit)};
    }
    if (type == "multi-tailed-arrow") {
        return branchedArrowIn(data, unit);
    }
    if (type == "plus") {
        return {{PlusSign{pointIn(node["location"]) / unit}}};
    }
    if (type == "simpleObject") {
        Figure figure{.kind = data["mode"] == "rectangle" ? Figure::Kind::Rectangle
                              : data["mode"] == "ellipse" ? Figure::Kind::Oval
                                                          : Figure::Kind::Line};
        for (const QJsonValue place : data["pos"].toArray()) {
            figure.points.push_back(pointIn(place) / unit);
        }
        if (figure.points.size() == 2 || (figure.points.size() > 2 && !figure.fillsRectangle())) {
            return {{figure}};
        }
    } else if (type == "image" || type == "rgroup") {
        ForeignObject object = foreignIn(node, unit);
        return std::vector<PageObject>(object.box.empty() ? 0 : 1, PageObject{object});
    }
    lost.lose("objects of the type '" + textOf(type).substr(0, 40) + "'");
    return {};
}

std::vector<QJsonObject> writeObject(const PageObject& object, const PageStyle& style,
                                     StatedTable& lost) {
    if (const auto* text = object.as<TextBlock>()) {
        if (text->angle != 0) {
            lost.lose("the turning of text");
        }
        return {writeText(*text, style)};
    }
    if (const auto* arrow = object.as<Arrow>()) {
        const bool dashed =
            arrow->kind == ArrowKind::Reaction && arrow->line == LinePattern::Dashed;
        if (arrow->kind == ArrowKind::Hollow || arrow->head != ArrowHead::Full ||
            (arrow->line != LinePattern::Plain && !dashed)) {
            lost.lose("the style of some arrows");
        }
        return {between("arrow",
                        dashed ? "dashed-open-angle" : arrowModes[static_cast<int>(arrow->kind)],
                        arrow->tail, arrow->tip)};
    }
    if (const auto* plus = object.as<PlusSign>()) {
        return {QJsonObject{{"type", "plus"}, {"location", pointAsList(plus->position)}}};
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return curveAsJson(*curve, lost);
    }
    if (const auto* figure = object.as<Figure>()) {
        return figureAsJson(*figure, lost);
    }
    if (const auto* foreign = object.as<ForeignObject>()) {
        return foreignAsJson(*foreign, lost);
    }
    lost.lose("lone pairs and electrons");
    return {};
}

} // namespace locant::exchange::ket
