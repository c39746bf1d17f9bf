#pragma once

// A ChemDraw document, whichever of its two encodings it came in. Names and values are CDXML's.

#include "molecule/box.h"
#include "molecule/result.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace locant::exchange::chemdraw {

/// What objects call each other by; 0 for none.
using Id = std::uint32_t;

struct Node {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<Node> children;
    /// Of a run of text, or the numbers of a spectrum.
    std::string text;
    /// False if the file broke off inside it.
    bool finished = true;

    bool has(std::string_view attribute) const;
    /// Empty if it is absent.
    std::string_view operator[](std::string_view attribute) const;
    bool says(std::string_view attribute) const { return (*this)[attribute] == "yes"; }
    /// Whether the word is among those of the attribute.
    bool lists(std::string_view attribute, std::string_view word) const;
    /// None at all if one of them is no number or is absurdly large.
    std::vector<double> numbers(std::string_view attribute) const;
    double number(std::string_view attribute, double fallback = 0) const;
    int integer(std::string_view attribute, int fallback = 0) const;
    std::optional<Point> point(std::string_view attribute) const;
    std::vector<Point> points(std::string_view attribute) const;
    std::vector<Id> ids(std::string_view attribute) const;
    Id id(std::string_view attribute = "id") const;
    /// The first of that name, or null.
    const Node* child(std::string_view childName) const;

    Node& set(std::string_view attribute, std::string_view value);
    Node& set(std::string_view attribute, double value);
    Node& setPoints(std::string_view attribute, const std::vector<Point>& value);
    /// With a depth of 0.
    Node& setPoint3D(std::string_view attribute, Point value);
    Node& setIds(std::string_view attribute, const std::vector<Id>& value);
    /// The reference is valid until the next child is added.
    Node& add(std::string_view childName);
};

/// As much of a file as could be decoded.
struct Tree {
    Node root;
    /// Why and where decoding stopped early.
    std::optional<Problem> damage;
};

/// Far more than a page within the limits has.
constexpr int mostNodes = 1'000'000;

std::vector<std::string_view> wordsOf(std::string_view text);
std::optional<double> numberIn(std::string_view word);
/// To four places, which is as fine as CDX can hold a coordinate.
std::string decimal(double value);

/// The place of `word` in `names`, or `fallback`.
int placeIn(std::span<const std::string_view> names, std::string_view word, int fallback = 0);

/// Round all that has a place in or under the node, in points.
Box extentOf(const Node& node);

/// Scales all places in and under the node about the origin, and then shifts them.
void moveTree(Node& node, double scale, Point shift);

} // namespace locant::exchange::chemdraw
