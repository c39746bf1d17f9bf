#include "page/feeders.h"

#include <algorithm>

namespace locant {
namespace {

/// The widest gap at a joint, in bond lengths.
constexpr double jointGap = 0.2;
/// More lines than these are a table or a drawing.
constexpr std::size_t mostFeederLines = 24;

bool liesOnLine(Point point, const Arrow& line) {
    return distanceToSegment(point, line.tail, line.tip) < jointGap;
}

bool linesMeet(const Arrow& one, const Arrow& other) {
    return liesOnLine(one.tail, other) || liesOnLine(one.tip, other) ||
           liesOnLine(other.tail, one) || liesOnLine(other.tip, one);
}

} // namespace

Feeders::Feeders(const std::vector<PageObject>& objects) {
    for (const PageObject& object : objects) {
        const auto* figure = object.as<Figure>();
        if (const auto* arrow = object.as<Arrow>()) {
            tails_.push_back(arrow->tail);
        } else if (figure && figure->kind == Figure::Kind::Line) {
            for (std::size_t at = 1; at < figure->points.size(); ++at) {
                if (distance(figure->points[at - 1], figure->points[at]) > jointGap) {
                    lines_.push_back({figure->points[at - 1], figure->points[at]});
                }
            }
        }
    }
}

std::vector<Arrow> Feeders::of(const Arrow& arrow) const {
    std::vector<const Arrow*> joined;
    for (const Arrow& line : lines_) {
        if (liesOnLine(arrow.tail, line)) {
            joined.push_back(&line);
        }
    }
    for (std::size_t at = 0; at < joined.size(); ++at) {
        for (const Arrow& line : lines_) {
            if (joined.size() > mostFeederLines) {
                return {};
            }
            if (linesMeet(*joined[at], line) && std::ranges::count(joined, &line) == 0) {
                joined.push_back(&line);
            }
        }
    }
    std::vector<Arrow> feeders;
    for (const Arrow* line : joined) {
        for (const Arrow& way : {*line, Arrow{line->tip, line->tail}}) {
            const auto goesOn = [&](const Arrow* other) {
                return other != line && liesOnLine(way.tail, *other);
            };
            const auto startsArrow = [&](Point tail) {
                return distance(tail, way.tail) < jointGap;
            };
            if (std::ranges::none_of(joined, goesOn) && std::ranges::none_of(tails_, startsArrow)) {
                feeders.push_back(way);
            }
        }
    }
    return feeders;
}

} // namespace locant
