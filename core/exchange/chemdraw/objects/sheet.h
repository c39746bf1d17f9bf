#pragma once

#include "exchange/chemdraw/tree/node.h"
#include "page/document.h"

#include <map>
#include <set>

namespace locant::exchange::chemdraw {

/// A document's tables of colours and fonts, to which its objects refer by number.
class Palette {
public:
    /// ChemDraw's usual colours, and no font.
    Palette();
    explicit Palette(const Node& root);

    /// None for 0, which is the ink.
    std::optional<Colour> colour(int index) const;
    /// Empty if there is no such font.
    std::string family(int font) const;

    // These add to the tables what is not yet there.
    int indexOf(std::optional<Colour> colour);
    int fontOf(const std::string& family);

    void writeTo(Node& root) const;

private:
    std::vector<Colour> colours_;
    std::map<int, std::string> families_;
};

/// What ties the numbers in a document to the page, in either direction.
struct Sheet {
    Palette palette;
    PageStyle style;
    /// Where the page's origin lies in the document, in points.
    Point origin;
    /// Whether Locant wrote the document, which then needs no interpreting. ChemDraw drops the
    /// attributes that say so when it saves.
    bool own = false;
    /// What could not be kept, each kind once.
    std::vector<std::string> losses;

    Point onPage(Point inPoints) const { return (inPoints - origin) / style.bondLength; }
    Point inPoints(Point onPage) const { return onPage * style.bondLength + origin; }
    std::vector<Point> placesIn(const Node& node, std::string_view attribute) const;
    void setPlaces(Node& node, std::string_view attribute, std::vector<Point> places) const;

    /// Other programs state black where they mean the ink.
    std::optional<Colour> colourIn(const Node& node, std::string_view attribute = "color") const;
    void setColour(Node& node, std::optional<Colour> colour, std::string_view attribute = "color");

    /// What Locant meant by an element that could be several things.
    std::string_view kindOf(const Node& node) const { return own ? node["LocantKind"] : ""; }

    void lose(std::string_view kind);
};

// Values of `LocantKind`.
namespace kinds {
constexpr std::string_view arrow = "arrow";
constexpr std::string_view figure = "figure";
constexpr std::string_view text = "text";
constexpr std::string_view ink = "ink";
constexpr std::string_view foreign = "foreign";
/// Drawn for other programs only: Locant draws it from an atom or a group.
constexpr std::string_view derived = "derived";
} // namespace kinds

/// Hands out rising ids, past those that foreign objects keep.
class IdSource {
public:
    /// False if it was taken already.
    bool reserve(Id id) { return reserved_.insert(id).second; }

    Id next() {
        while (reserved_.contains(++last_)) {
        }
        return last_;
    }

    /// A new child with a new id.
    Node& add(Node& parent, std::string_view name) { return parent.add(name).set("id", next()); }

private:
    std::set<Id> reserved_;
    Id last_ = 0;
};

} // namespace locant::exchange::chemdraw
