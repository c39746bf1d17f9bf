#include "exchange/chemdraw/objects/orbitals.h"

#include <numbers>

namespace locant::exchange::chemdraw {
namespace {

constexpr int cornersOfALobe = 32;

Figure ellipseRound(Point centre, Point major, Point minor, std::optional<Colour> fill) {
    Figure figure{.kind = Figure::Kind::Polygon, .fill = fill};
    for (int corner = 0; corner < cornersOfALobe; ++corner) {
        const Point at = direction(2 * std::numbers::pi * corner / cornersOfALobe);
        figure.points.push_back(centre + major * at.x + minor * at.y);
    }
    return figure;
}

/// A drop with its point at the nucleus.
Figure lobeFrom(Point nucleus, Point axis, std::optional<Colour> fill) {
    constexpr double plumpness = 0.36;
    Figure figure{.kind = Figure::Kind::Polygon, .fill = fill};
    for (int corner = 0; corner < cornersOfALobe; ++corner) {
        const double turn = std::numbers::pi * corner / cornersOfALobe;
        const double across = plumpness * std::sin(2 * turn) * std::sin(turn);
        figure.points.push_back(nucleus + axis * (std::sin(turn) * std::sin(turn)) +
                                perpendicular(axis) * across);
    }
    return figure;
}

} // namespace

std::vector<Figure> sketchOfOrbital(const Node& node, const Sheet& sheet) {
    const std::vector<Point> box = sheet.placesIn(node, "BoundingBox");
    if (node["GraphicType"] != "Orbital" || box.size() != 2 || box[0] == box[1]) {
        return {};
    }
    constexpr Colour shade{190, 190, 190};
    std::string_view type = node.has("OrbitalType") ? node["OrbitalType"] : "s";
    std::optional<Colour> fill;
    if (type.ends_with("Filled") || type.ends_with("Shaded")) {
        fill = sheet.colourIn(node).value_or(type.ends_with("Filled") ? Colour{} : shade);
        type.remove_suffix(std::string_view("Filled").size());
    }
    // The box runs from the end of the long axis to the nucleus.
    const Point centre = box[1];
    const Point axis = box[0] - centre;
    if (type == "s" || type == "oval") {
        const std::vector<Point> minor = sheet.placesIn(node, "MinorAxisEnd3D");
        const Point usual = perpendicular(axis) * (type == "s" ? 1 : 0.4);
        return {ellipseRound(centre, axis, minor.empty() ? usual : minor[0] - centre, fill)};
    }
    if (type == "lobe") {
        return {lobeFrom(centre, axis, fill)};
    }
    if (type == "p") {
        return {lobeFrom(centre, axis, fill.value_or(shade)),
                lobeFrom(centre, -axis, std::nullopt)};
    }
    return {};
}

} // namespace locant::exchange::chemdraw
