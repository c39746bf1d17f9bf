#pragma once

#include "molecule/molecule.h"

#include <numbers>
#include <vector>

namespace locant::layout {

/// A place for each atom.
using Positions = std::vector<Point>;

constexpr double degrees(double count) {
    return count * std::numbers::pi / 180;
}

/// Mirrors in the x axis if asked, turns, and shifts.
struct Motion {
    bool mirrored = false;
    /// Where the x axis goes.
    Point heading{1, 0};
    Point shift;

    Point turned(Point vector) const {
        return heading * vector.x + perpendicular(heading) * (mirrored ? -vector.y : vector.y);
    }
    Point operator()(Point point) const { return turned(point) + shift; }
    /// The same turn, shifted so that it takes `from` to `to`.
    Motion taking(Point from, Point to) const { return {mirrored, heading, to - turned(from)}; }
};

Motion rotationAbout(Point pivot, double angle);
Motion reflectionIn(Point onLine, Point along);

struct Landmark {
    Point from;
    Point to;
    double weight = 1;
};

/// The motion that brings the landmarks nearest to their goals; its angle is a multiple of `step`,
/// if one is given.
Motion bestFit(const std::vector<Landmark>& landmarks, double step = 0);

Positions positionsOf(const Molecule& molecule);
void setPositions(Molecule& molecule, const Positions& positions);

/// For the chain a-b-c-d: positive if a and d lie on the same side of b-c, and near 0 if either
/// is in line with it.
double sameSidedness(const Positions& positions, const std::array<AtomIndex, 4>& chain);

bool isDrawnRight(const Positions& positions, const DoubleBondGeometry& geometry);

} // namespace locant::layout
