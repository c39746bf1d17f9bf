#include "exchange/chemdraw/tree/node.h"

#include "exchange/chemdraw/tree/tags.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace locant::exchange::chemdraw {
namespace {

constexpr double largestNumber = 1e8;

/// How many numbers make one place in this attribute; 0 if it holds no places.
std::size_t numbersInAPlace(std::string_view attribute) {
    const PropertyTag* tag = propertyNamed(attribute);
    switch (tag ? tag->type : ValueType::Bytes) {
    case ValueType::Place:
    case ValueType::Rectangle:
    case ValueType::Curve:
        return 2;
    case ValueType::Place3D:
    case ValueType::Curve3D:
        return 3;
    default:
        return 0;
    }
}

} // namespace

std::vector<std::string_view> wordsOf(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    std::vector<std::string_view> words;
    for (auto at = text.find_first_not_of(blanks); at != std::string_view::npos;) {
        const auto end = text.find_first_of(blanks, at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(blanks, end);
    }
    return words;
}

std::optional<double> numberIn(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    const bool whole = error == std::errc() && end == word.data() + word.size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string decimal(double value) {
    std::array<char, 32> digits{};
    const double bounded = std::isfinite(value) ? std::clamp(value, -1e15, 1e15) : 0;
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), bounded,
                              std::chars_format::fixed, 4)
                    .ptr;
    std::string text(digits.data(), end);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) {
        text.pop_back();
    }
    return text == "-0" ? "0" : text;
}

int placeIn(std::span<const std::string_view> names, std::string_view word, int fallback) {
    const auto found = std::ranges::find(names, word);
    return found == names.end() ? fallback : static_cast<int>(found - names.begin());
}

bool Node::has(std::string_view attribute) const {
    return std::ranges::any_of(attributes,
                               [&](const auto& entry) { return entry.first == attribute; });
}

std::string_view Node::operator[](std::string_view attribute) const {
    for (const auto& [key, value] : attributes) {
        if (key == attribute) {
            return value;
        }
    }
    return {};
}

bool Node::lists(std::string_view attribute, std::string_view word) const {
    return placeIn(wordsOf((*this)[attribute]), word, -1) >= 0;
}

std::vector<double> Node::numbers(std::string_view attribute) const {
    std::vector<double> values;
    for (const std::string_view word : wordsOf((*this)[attribute])) {
        const auto value = numberIn(word);
        if (!value || std::abs(*value) > largestNumber) {
            return {};
        }
        values.push_back(*value);
    }
    return values;
}

double Node::number(std::string_view attribute, double fallback) const {
    const std::vector<double> values = numbers(attribute);
    return values.empty() ? fallback : values[0];
}

int Node::integer(std::string_view attribute, int fallback) const {
    return static_cast<int>(number(attribute, fallback));
}

std::optional<Point> Node::point(std::string_view attribute) const {
    const std::vector<double> values = numbers(attribute);
    return values.size() < 2 ? std::nullopt : std::optional(Point{values[0], values[1]});
}

std::vector<Point> Node::points(std::string_view attribute) const {
    const std::vector<double> values = numbers(attribute);
    const std::size_t stride = std::max<std::size_t>(2, numbersInAPlace(attribute));
    std::vector<Point> places;
    for (std::size_t at = 0; at + 1 < values.size(); at += stride) {
        places.push_back({values[at], values[at + 1]});
    }
    return places;
}

std::vector<Id> Node::ids(std::string_view attribute) const {
    std::vector<Id> list;
    for (const std::string_view word : wordsOf((*this)[attribute])) {
        long long value = 0;
        std::from_chars(word.data(), word.data() + word.size(), value);
        list.push_back(static_cast<Id>(value));
    }
    return list;
}

Id Node::id(std::string_view attribute) const {
    const std::vector<Id> list = ids(attribute);
    return list.empty() ? 0 : list[0];
}

const Node* Node::child(std::string_view childName) const {
    const auto found = std::ranges::find(children, childName, &Node::name);
    return found == children.end() ? nullptr : &*found;
}

Node& Node::set(std::string_view attribute, std::string_view value) {
    for (auto& [key, former] : attributes) {
        if (key == attribute) {
            former = value;
            return *this;
        }
    }
    attributes.emplace_back(attribute, value);
    return *this;
}

Node& Node::set(std::string_view attribute, double value) {
    return set(attribute, decimal(value));
}

Node& Node::setPoints(std::string_view attribute, const std::vector<Point>& value) {
    std::string list;
    for (const Point place : value) {
        list.append(list.empty() ? "" : " ").append(decimal(place.x) + ' ' + decimal(place.y));
    }
    return set(attribute, list);
}

Node& Node::setPoint3D(std::string_view attribute, Point value) {
    return set(attribute, decimal(value.x) + ' ' + decimal(value.y) + " 0");
}

Node& Node::setIds(std::string_view attribute, const std::vector<Id>& value) {
    std::string list;
    for (const Id each : value) {
        list.append(list.empty() ? "" : " ").append(std::to_string(each));
    }
    return list.empty() ? *this : set(attribute, list);
}

Node& Node::add(std::string_view childName) {
    children.emplace_back().name = childName;
    return children.back();
}

Box extentOf(const Node& node) {
    Box box;
    if (node.name != "page") {
        for (const char* attribute :
             {"p", "BoundingBox", "CurvePoints", "TopLeft", "BottomRight", "Head3D", "Tail3D"}) {
            for (const Point place : node.points(attribute)) {
                box.include(place);
            }
        }
    }
    for (const Node& child : node.children) {
        if (child.name != "splitter") {
            box.include(extentOf(child));
        }
    }
    return box;
}

void moveTree(Node& node, double scale, Point shift) {
    for (auto& [attribute, value] : node.attributes) {
        const std::size_t stride = numbersInAPlace(attribute);
        const auto numbers = stride > 0 ? node.numbers(attribute) : std::vector<double>();
        const std::array<double, 3> shifts{shift.x, shift.y, 0};
        std::string moved;
        for (std::size_t at = 0; at < numbers.size(); ++at) {
            moved.append(at > 0 ? " " : "")
                .append(decimal(numbers[at] * scale + shifts[at % stride]));
        }
        if (!moved.empty()) {
            value = moved;
        }
    }
    for (Node& child : node.children) {
        moveTree(child, scale, shift);
    }
}

} // namespace locant::exchange::chemdraw
