// Charges, plus signs and aromatic circles.

#include "ink/geometry/corners.h"
#include "ink/geometry/cost.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

#include <numbers>

namespace locant::ink {
namespace {

/// The number of directions in which a line stands round the loop.
int wallsRound(const Box& loop, const std::vector<Line>& lines) {
    const Point centre = loop.centre();
    const Box reach = Box::around(centre).grown(tuning::sign::wallReach);
    std::array<bool, tuning::sign::directions> walled{};
    for (const Line& line : lines) {
        if (!line.box().meets(reach)) {
            continue;
        }
        // Lines stop short of a letter in the ring.
        const Point slack = line.direction() * tuning::sign::wallSlack;
        for (std::size_t ray = 0; ray < walled.size(); ++ray) {
            const Point heading = direction(2 * std::numbers::pi * ray / walled.size());
            walled[ray] =
                walled[ray] ||
                segmentsCross(centre + heading * (tuning::sign::wallStartShare * loop.size()),
                              centre + heading * tuning::sign::wallReach, line.from - slack,
                              line.to + slack);
        }
    }
    return static_cast<int>(std::ranges::count(walled, true));
}

/// As the lines of a short multiple bond do.
bool liesBesideAnotherDash(const Box& dash, const std::vector<Mark>& marks) {
    const auto isBeside = [&](const Mark& mark) {
        return !mark.illegible &&
               mark.box.height() < tuning::sign::dashFlatness * mark.box.width() &&
               mark.box.sharedWith(dash).width() > tuning::sign::dashOverlap * dash.width() &&
               std::abs(mark.box.centre().y - dash.centre().y) < tuning::sign::dashSpacing;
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
                            costOutside(glyph.box.size(), sign > 0 ? tuning::sign::plusSize
                                                                   : tuning::sign::minusSize);
        if (glyph.half != 0 || cost > tuning::sign::worstSign ||
            (sign < 0 && liesBesideAnotherDash(glyph.box, marks))) {
            continue;
        }
        const Symbol bare{Symbol::Kind::Charge,
                          glyph.marks,
                          glyph.box,
                          cost + tuning::sign::chargeCost,
                          {},
                          {},
                          sign};
        charges.push_back(bare);
        for (int index = 0; index < std::ssize(marks); ++index) {
            const Mark& loop = marks[index];
            const double size = loop.box.size();
            if (size < tuning::sign::largestRing &&
                size > tuning::sign::ringOverSign * glyph.box.size() &&
                distance(loop.box.centre(), glyph.box.centre()) < tuning::sign::ringOffset * size &&
                !shareMarks(glyph.marks, {index}) &&
                angularity(loop.path) < tuning::sign::ringAngularity) {
                Symbol& circled = charges.emplace_back(bare);
                circled.marks.insert(std::ranges::lower_bound(circled.marks, index), index);
                circled.box = loop.box;
            }
        }
    }
    return charges;
}

std::vector<Symbol> findPlusSigns(const std::vector<Mark>& marks,
                                  const std::vector<Point>& existing) {
    std::vector<int> dashes;
    std::vector<Point> centres;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Box& box = marks[index].box;
        if (marks[index].lines.size() == 1 && box.size() < tuning::sign::largestPlus &&
            std::min(box.width(), box.height()) < tuning::sign::plusSlant * box.size()) {
            dashes.push_back(index);
            centres.push_back(box.centre());
        }
    }
    std::vector<Symbol> signs;
    for (const ClosePair& pair :
         closePairs(centres, tuning::sign::plusOffset * tuning::sign::largestPlus)) {
        const auto [first, second] = std::minmax(dashes[pair.first], dashes[pair.second]);
        Box box = marks[first].box;
        box.include(marks[second].box);
        const Box room = box.grown(tuning::sign::plusClearance);
        const auto isInTheWay = [&](const Mark& mark) {
            return mark.box.meets(room) && std::ranges::any_of(mark.path, [&](Point point) {
                       return room.contains(point);
                   });
        };
        const auto isNear = [&](Point atom) {
            return room.grown(tuning::joint::printedLetter).contains(atom);
        };
        if (pair.distance < tuning::sign::plusOffset * box.size() &&
            box.area() > tuning::sign::leastAspect * box.size() * box.size() &&
            (marks.size() > 2 || !existing.empty()) &&
            std::ranges::count_if(marks, isInTheWay) == 2 &&
            std::ranges::none_of(existing, isNear)) {
            signs.push_back({Symbol::Kind::Plus, {first, second}, box, tuning::sign::plusCost});
        }
    }
    return signs;
}

std::vector<Symbol> findCircles(const std::vector<Mark>& marks, const std::vector<Line>& existing) {
    std::vector<Symbol> circles;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Mark& loop = marks[index];
        const double size = loop.box.size();
        if (loop.illegible || size < tuning::sign::smallestCircle ||
            size > tuning::sign::largestCircle ||
            loop.box.area() < tuning::sign::leastAspect * size * size) {
            continue;
        }
        const double corners = angularity(loop.path);
        if (corners > tuning::sign::mostAngularity) {
            continue;
        }
        std::vector<Line> lines = existing;
        for (const Mark& mark : marks) {
            if (&mark != &loop && mark.box.meets(loop.box.grown(tuning::sign::wallReach))) {
                std::ranges::copy(mark.lines, std::back_inserter(lines));
            }
        }
        const int walls = wallsRound(loop.box, lines);
        if (walls >= tuning::sign::fewestWalls) {
            const double cost = costAbove(corners, tuning::sign::angularity) +
                                tuning::sign::missingWallCost * (tuning::sign::directions - walls) +
                                costOutside(size, tuning::sign::circleSize);
            circles.push_back({Symbol::Kind::Circle, {index}, loop.box, cost});
        }
    }
    return circles;
}

} // namespace locant::ink
