// Charges and aromatic circles.

#include "ink/geometry/corners.h"
#include "ink/geometry/cost.h"
#include "ink/symbols/symbol.h"

#include <numbers>

namespace locant::ink {
namespace {

/// The directions, of twelve, in which a line stands round the loop.
int wallsRound(const Box& loop, const std::vector<Line>& lines) {
    const Point centre = loop.centre();
    const Box reach = Box::around(centre).grown(1.5);
    std::array<bool, 12> walled{};
    for (const Line& line : lines) {
        if (!line.box().meets(reach)) {
            continue;
        }
        // Lines stop short of a letter in the ring.
        const Point slack = line.direction() * 0.2;
        for (std::size_t ray = 0; ray < walled.size(); ++ray) {
            const Point heading = direction(2 * std::numbers::pi * ray / walled.size());
            walled[ray] = walled[ray] ||
                          segmentsCross(centre + heading * (0.3 * loop.size()),
                                        centre + heading * 1.5, line.from - slack, line.to + slack);
        }
    }
    return static_cast<int>(std::ranges::count(walled, true));
}

/// As the lines of a short multiple bond do.
bool liesBesideAnotherDash(const Box& dash, const std::vector<Mark>& marks) {
    const auto isBeside = [&](const Mark& mark) {
        return !mark.illegible && mark.box.height() < 0.6 * mark.box.width() &&
               mark.box.sharedWith(dash).width() > 0.6 * dash.width() &&
               std::abs(mark.box.centre().y - dash.centre().y) < 0.2;
    };
    // The dash itself is one.
    return std::ranges::count_if(marks, isBeside) > 1;
}

} // namespace

std::vector<Symbol> findCharges(const std::vector<Glyph>& glyphs, const std::vector<Mark>& marks) {
    std::vector<Symbol> charges;
    for (const Glyph& glyph : glyphs) {
        const int sign = glyph.costs->of('+') < glyph.costs->of('-') ? 1 : -1;
        const double cost = glyph.costs->of(sign > 0 ? '+' : '-') +
                            costOutside(glyph.box.size(), 0.12, sign > 0 ? 0.42 : 0.33, 0.05);
        if (cost > 4 || (sign < 0 && liesBesideAnotherDash(glyph.box, marks))) {
            continue;
        }
        const Symbol bare{Symbol::Kind::Charge, glyph.marks, glyph.box, cost + 1.5, {}, {}, sign};
        charges.push_back(bare);
        for (int index = 0; index < std::ssize(marks); ++index) {
            const Mark& loop = marks[index];
            const double size = loop.box.size();
            if (size < 0.75 && size > 0.9 * glyph.box.size() &&
                distance(loop.box.centre(), glyph.box.centre()) < 0.2 * size &&
                !shareMarks(glyph.marks, {index}) && angularity(loop.path) < 0.08) {
                Symbol& circled = charges.emplace_back(bare);
                circled.marks.insert(std::ranges::lower_bound(circled.marks, index), index);
                circled.box = loop.box;
            }
        }
    }
    return charges;
}

std::vector<Symbol> findCircles(const std::vector<Mark>& marks, const std::vector<Line>& existing) {
    std::vector<Symbol> circles;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Mark& loop = marks[index];
        const double size = loop.box.size();
        if (loop.illegible || size < 0.35 || size > 1.9 || loop.box.area() < 0.5 * size * size) {
            continue;
        }
        const double corners = angularity(loop.path);
        if (corners > 0.1) {
            continue;
        }
        std::vector<Line> lines = existing;
        for (const Mark& mark : marks) {
            if (&mark != &loop && mark.box.meets(loop.box.grown(1.5))) {
                std::ranges::copy(mark.lines, std::back_inserter(lines));
            }
        }
        const int walls = wallsRound(loop.box, lines);
        if (walls >= 9) {
            const double cost = costAbove(corners, 0.03, 0.02) + 0.5 * (12 - walls) +
                                costOutside(size, 0.7, 1.5, 0.1);
            circles.push_back({Symbol::Kind::Circle, {index}, loop.box, cost});
        }
    }
    return circles;
}

} // namespace locant::ink
