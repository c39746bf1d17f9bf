#include "handwriting/hand.h"

#include "molecule/placement.h"
#include "molecule/valence.h"

#include <cctype>
#include <map>
#include <numbers>

namespace locant::test {
namespace {

using Shape = std::vector<std::vector<Point>>;

/// As a share of the height.
constexpr double letterPitch = 0.38 / 0.42;

/// In degrees, clockwise from the x axis.
std::vector<Point> arc(Point centre, Point radii, int from, int to) {
    std::vector<Point> points;
    for (int step = 0; step <= 24; ++step) {
        const Point way = direction((from + (to - from) * step / 24.0) * std::numbers::pi / 180);
        points.push_back(centre + Point{way.x * radii.x, way.y * radii.y});
    }
    return points;
}

std::vector<Point> operator+(std::vector<Point> first, const std::vector<Point>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Capitals fill 7 by 10 from the origin.
const Shape& shapeOf(char character) {
    using Line = std::vector<Point>;
    const Line stem{{0, 0}, {0, 10}};
    static const std::map<char, Shape> shapes{
        {'A', {{{0, 10}, {3.5, 0}, {7, 10}}, {{1.3, 6}, {5.7, 6}}}},
        {'B', {stem, arc({0, 2.4}, {6, 2.4}, -90, 90) + arc({0, 7.4}, {7, 2.6}, -90, 90)}},
        {'C', {arc({4, 5}, {4, 5}, -50, -310)}},
        {'D', {stem, arc({0, 5}, {7, 5}, -90, 90)}},
        {'R', {stem, arc({0, 2.6}, {6, 2.6}, -90, 90) + Line{{7, 10}}}},
        {'T', {{{3.5, 0}, {3.5, 10}}, {{-0.3, 0}, {7.3, 0}}}},
        {'Z', {{{0, 0}, {7, 0}, {0, 10}, {7, 10}}}},
        {'W', {{{-1, 0}, {1.5, 10}, {4, 3}, {6.5, 10}, {9, 0}}}},
        {'n', {Line{{0, 4}, {0, 10}} + arc({2.5, 7}, {2.5, 2.8}, 180, 360) + Line{{5, 10}}}},
        {'1', {{{0.8, 8}, {2.5, 6.5}, {2.5, 13}}}},
        {'E', {{{6, 0}, {0, 0}, {0, 10}, {6, 10}}, {{0, 5}, {5, 5}}}},
        {'F', {stem, {{0, 0}, {7, 0}}, {{0, 5}, {5, 5}}}},
        {'H', {stem, {{7, 0}, {7, 10}}, {{0, 5}, {7, 5}}}},
        {'I', {{{3.5, 0}, {3.5, 10}}, {{1, 0}, {6, 0}}, {{1, 10}, {6, 10}}}},
        {'L', {{{0, 0}, {0, 10}, {6, 10}}}},
        {'M', {{{0, 10}, {0.5, 0}, {4, 7}, {7.5, 0}, {8, 10}}}},
        {'N', {{{0, 10}, {0, 0}, {7, 10}, {7, 0}}}},
        {'O', {arc({3.5, 5}, {3.9, 5}, -90, -455)}},
        {'P', {stem, arc({0, 2.8}, {6.5, 2.8}, -90, 90)}},
        {'S', {arc({3.5, 2.5}, {3, 2.5}, -30, -270) + arc({3.5, 7.5}, {3.3, 2.5}, -90, 150)}},
        {'X', {{{0, 0}, {7, 10}}, {{7, 0}, {0, 10}}}},
        {'a', {arc({2.5, 7}, {2.5, 3}, -30, -350) + Line{{5, 4}, {5.2, 9}, {6.3, 10}}}},
        {'c', {arc({3, 7}, {2.7, 3}, -50, -310)}},
        {'e', {Line{{0.3, 7}} + arc({3, 7}, {2.7, 3}, -5, -320)}},
        {'h', {stem + arc({2.5, 7}, {2.5, 2.5}, 180, 360) + Line{{5, 10}}}},
        {'i', {{{1.5, 4.5}, {1.5, 10}}, {{1.5, 1.6}, {1.7, 1.9}}}},
        {'l', {{{1.5, 0}, {1.5, 10}}}},
        {'o', {arc({3, 7}, {2.7, 3}, -90, -455)}},
        {'r', {Line{{0, 4}, {0, 10}} + arc({3, 7}, {3, 3}, 180, 310)}},
        {'t', {{{2, 0}, {2, 9}, {3, 10}, {4.5, 9.5}}, {{0, 3.5}, {4.5, 3.5}}}},
        {'2', {arc({2.2, 8.3}, {2, 1.8}, 190, 400) + Line{{0, 13}, {4.8, 13}}}},
        {'3', {arc({2, 8.1}, {2.2, 1.6}, 210, 450) + arc({2, 11.4}, {2.5, 1.7}, -90, 150)}},
        {'+', {{{0, -1}, {5, -1}}, {{2.5, -3.5}, {2.5, 1.5}}}},
        {'-', {{{0, -1}, {5, -1}}}},

        {'@',
         {arc({4, 5}, {4, 5}, -50, -280) + Line{{8, 8}, {11, 3}} +
          arc({10, 0.5}, {1.3, 2}, 0, -180) + Line{{8.8, 7}, {10, 10}, {12, 9}}}}};
    return shapes.at(character);
}

} // namespace

Point ringCorner(Point centre, int corner, int size) {
    const double step = 2 * std::numbers::pi / size;
    return centre + rotated({0, -0.5 / std::sin(step / 2)}, step * corner);
}

double Hand::noise(double most) {
    return most * (2.0 * random_() / std::mt19937::max() - 1);
}

void Hand::trace(const std::vector<Point>& corners, double wobble) {
    const Point phase{noise(3), noise(3)};
    Stroke& stroke = strokes.emplace_back();
    const auto add = [&](Point point) {
        const Point sway{std::sin(4 * point.y + phase.x), std::sin(4 * point.x + phase.y)};
        stroke.push_back({point + sway * wobble});
    };
    add(corners.front());
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const int steps = 1 + static_cast<int>(distance(corners[i - 1], corners[i]) / 0.05);
        for (int step = 1; step <= steps; ++step) {
            add(corners[i - 1] + (corners[i] - corners[i - 1]) * step / steps);
        }
    }
}

Hand& Hand::line(const std::vector<Point>& corners) {
    trace(corners, 0.018);
    return *this;
}

Hand& Hand::ring(Point centre, int size) {
    std::vector<Point> corners;
    for (int corner = 0; corner <= size; ++corner) {
        corners.push_back(ringCorner(centre, corner, size) + Point{noise(0.04), noise(0.04)});
    }
    return line(corners);
}

Hand& Hand::circle(Point centre, double radius) {
    trace(arc(centre, {radius, radius * (1 + noise(0.08))}, -80, -450), 0.03 * radius);
    return *this;
}

Hand& Hand::write(std::string_view text, Point place, bool leftwards) {
    const auto pitchOf = [this](char character) {
        return letterHeight * letterPitch * (std::isupper(character) != 0 ? 1.05 : 0.8);
    };
    Point origin = place - Point{0.35, 0.5} * letterHeight;
    for (const char character : text.substr(0, leftwards ? text.size() - 1 : 0)) {
        origin.x -= pitchOf(character);
    }
    for (const char character : text) {
        const double slant = noise(0.1);
        for (std::vector<Point> corners : shapeOf(character)) {
            for (Point& point : corners) {
                point =
                    origin + Point{point.x + slant * (5 - point.y), point.y} * letterHeight / 10;
            }
            trace(corners, 0.007);
        }
        origin.x += pitchOf(character);
    }
    return *this;
}

Hand& Hand::raise(std::string_view digits, Point place) {
    return write(digits, place - Point{0, letterHeight});
}

Hand& Hand::joinLast(int count) {
    for (; count > 1; --count) {
        const Stroke last = std::move(strokes.back());
        strokes.pop_back();
        strokes.back().insert(strokes.back().end(), last.begin(), last.end());
    }
    return *this;
}

Hand& Hand::wave(Point from, Point to, int swings) {
    constexpr int steps = 80;
    std::vector<Point> points;
    for (int step = 0; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        points.push_back(from + (to - from) * share +
                         perpendicular(unit(to - from)) * 0.09 *
                             std::sin(share * swings * std::numbers::pi));
    }
    return line(points);
}

Hand& Hand::outlinedWedge(Point tip, Point base) {
    const Point half = perpendicular(unit(base - tip)) * 0.13;
    return line({tip, base + half, base - half, tip});
}

Hand& Hand::shadedWedge(Point tip, Point base) {
    const Point half = perpendicular(unit(base - tip)) * 0.13;
    std::vector<Point> corners;
    for (int turn = 0; turn <= 20; ++turn) {
        corners.push_back(tip + (base - tip + (turn % 2 == 0 ? half : -half)) * turn / 20);
    }
    return line(corners);
}

Hand& Hand::hashes(Point tip, Point base, int count) {
    for (int dash = 1; dash <= count; ++dash) {
        const double share = (dash - 0.4) / count;
        const Point middle = tip + (base - tip) * share;
        const Point half =
            rotated(perpendicular(unit(base - tip)), noise(0.15)) * (0.025 + 0.13 * share);
        trace({middle - half, middle + half}, 0.008);
    }
    return *this;
}

Hand& Hand::scribble(Point centre, double width, double height) {
    std::vector<Point> corners;
    for (int turn = 0; turn <= 9; ++turn) {
        corners.push_back(centre + Point{width * (turn / 9.0 - 0.5) + noise(0.02),
                                         height * (turn % 2 - 0.5) + noise(0.03)});
    }
    return line(corners);
}

Hand& Hand::draw(const Molecule& molecule) {
    const auto isLettered = [&](AtomIndex atom) {
        return molecule.atom(atom).element != Element::C;
    };
    for (const Bond& bond : molecule.bonds()) {
        Point from = molecule.atom(bond.begin).position;
        Point to = molecule.atom(bond.end).position;
        const Point along = unit(to - from);
        from += along * (isLettered(bond.begin) ? letterHeight * 0.3 / 0.42 : noise(0.05));
        to -= along * (isLettered(bond.end) ? letterHeight * 0.3 / 0.42 : noise(0.05));
        line({from, to});
        const Point inset = (to - from) * 0.12;
        for (int further = 1; further < bond.valence(); ++further) {
            const Point aside = perpendicular(along) * (further == 1 ? 0.16 : -0.16);
            line({from + aside + inset, to + aside - inset});
        }
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (isLettered(atom)) {
            const int count = hydrogenCount(molecule, atom);
            const std::string hydrogens = count > 1   ? "H" + std::to_string(count)
                                          : count > 0 ? "H"
                                                      : "";
            const std::string symbol(symbolOf(molecule.atom(atom).element));
            const bool leftwards = std::cos(freestAngle(molecule, atom)) < -0.1;
            write(leftwards ? hydrogens + symbol : symbol + hydrogens, molecule.atom(atom).position,
                  leftwards);
        }
    }
    return *this;
}

} // namespace locant::test
