#pragma once

#include "molecule/molecule.h"
#include "molecule/stroke.h"

#include <random>
#include <string_view>

namespace locant::test {

/// Draws ink for tests, with bonds of length 1 and a wobble that follows from the seed. Its letters
/// are made up here, and the model has seen none of them.
class Hand {
public:
    explicit Hand(unsigned seed = 1) : random_(seed) {}

    std::vector<Stroke> strokes;
    double letterHeight = 0.42;

    /// One stroke through the corners.
    Hand& line(const std::vector<Point>& corners);
    /// One stroke through each `ringCorner`.
    Hand& ring(Point centre, int size = 6);
    Hand& circle(Point centre, double radius);
    /// The first character is centred on `place`; with `leftwards`, the last is. Digits are
    /// subscripts, + and - superscripts, and @ is Cl in one stroke.
    Hand& write(std::string_view text, Point place, bool leftwards = false);
    /// Digits as superscripts, where `write` would make them subscripts.
    Hand& raise(std::string_view digits, Point place);
    /// Makes one stroke of the last few, as if the pen had not been lifted.
    Hand& joinLast(int count);
    Hand& wave(Point from, Point to, int swings = 6);
    Hand& outlinedWedge(Point tip, Point base);
    /// Zigzags from side to side, ever wider.
    Hand& shadedWedge(Point tip, Point base);
    Hand& hashes(Point tip, Point base, int count = 5);
    Hand& scribble(Point centre, double width, double height);
    /// Bond by bond, with hydrogens written on the atoms that are not carbon.
    Hand& draw(const Molecule& molecule);

private:
    double noise(double most);
    void trace(const std::vector<Point>& corners, double wobble);

    std::mt19937 random_;
};

/// Of a ring with sides of length 1, clockwise from the top.
Point ringCorner(Point centre, int corner, int size = 6);

} // namespace locant::test
