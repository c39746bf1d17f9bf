#include "exchange/chemdraw/objects/sheet.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

/// Colours 0 and 1 are black and white, and are not listed.
constexpr int firstListedColour = 2;
constexpr Colour paperWhite{255, 255, 255};

std::uint8_t channelIn(const Node& colour, const char* name) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(colour.number(name), 0.0, 1.0) * 255));
}

} // namespace

Palette::Palette()
    : colours_{paperWhite,  {0, 0, 0},     {255, 0, 0}, {255, 255, 0},
               {0, 255, 0}, {0, 255, 255}, {0, 0, 255}, {255, 0, 255}} {}

Palette::Palette(const Node& root) : Palette() {
    if (const Node* table = root.child("colortable"); table && table->children.size() >= 2) {
        colours_.clear();
        for (const Node& entry : table->children) {
            colours_.push_back(
                {channelIn(entry, "r"), channelIn(entry, "g"), channelIn(entry, "b")});
        }
    }
    if (const Node* table = root.child("fonttable")) {
        for (const Node& font : table->children) {
            families_[font.integer("id")] = font["name"];
        }
    }
}

std::optional<Colour> Palette::colour(int index) const {
    const int place = index - firstListedColour;
    if (place >= 0 && place < std::ssize(colours_)) {
        return colours_[place];
    }
    return index == 1 ? std::optional(paperWhite) : std::nullopt;
}

std::string Palette::family(int font) const {
    const auto found = families_.find(font);
    return found == families_.end() ? "" : found->second;
}

int Palette::indexOf(std::optional<Colour> colour) {
    if (!colour) {
        return 0;
    }
    const auto place = std::ranges::find(colours_, *colour) - colours_.begin();
    if (place == std::ssize(colours_)) {
        colours_.push_back(*colour);
    }
    return static_cast<int>(place) + firstListedColour;
}

int Palette::fontOf(const std::string& family) {
    for (const auto& [font, name] : families_) {
        if (name == family) {
            return font;
        }
    }
    int font = 3;
    while (families_.contains(font)) {
        ++font;
    }
    families_[font] = family;
    return font;
}

void Palette::writeTo(Node& root) const {
    Node& colours = root.add("colortable");
    for (const Colour colour : colours_) {
        colours.add("color")
            .set("r", colour.red / 255.0)
            .set("g", colour.green / 255.0)
            .set("b", colour.blue / 255.0);
    }
    Node& fonts = root.add("fonttable");
    for (const auto& [font, name] : families_) {
        fonts.add("font")
            .set("id", font)
            .set("charset", name == "Symbol" ? "Unknown" : "iso-8859-1")
            .set("name", name);
    }
}

std::vector<Point> Sheet::placesIn(const Node& node, std::string_view attribute) const {
    std::vector<Point> places = node.points(attribute);
    for (Point& place : places) {
        place = onPage(place);
    }
    return places;
}

void Sheet::setPlaces(Node& node, std::string_view attribute, std::vector<Point> places) const {
    for (Point& place : places) {
        place = inPoints(place);
    }
    if (attribute.ends_with("3D")) {
        node.setPoint3D(attribute, places.at(0));
    } else {
        node.setPoints(attribute, places);
    }
}

std::optional<Colour> Sheet::colourIn(const Node& node, std::string_view attribute) const {
    const std::optional<Colour> colour = palette.colour(node.integer(attribute));
    return !own && colour == Colour{} ? std::nullopt : colour;
}

void Sheet::setColour(Node& node, std::optional<Colour> colour, std::string_view attribute) {
    if (colour) {
        node.set(attribute, palette.indexOf(colour));
    }
}

void Sheet::lose(std::string_view kind) {
    if (std::ranges::find(losses, kind) == losses.end()) {
        losses.emplace_back(kind);
    }
}

} // namespace locant::exchange::chemdraw
