#include "layout/geometry.h"

namespace locant::layout {

Motion rotationAbout(Point pivot, double angle) {
    return Motion{false, direction(angle)}.taking(pivot, pivot);
}

Motion reflectionIn(Point onLine, Point along) {
    return Motion{true, direction(2 * angleOf(along))}.taking(onLine, onLine);
}

Motion bestFit(const std::vector<Landmark>& landmarks, double step) {
    Landmark mean{.weight = 0};
    for (const auto& [from, to, weight] : landmarks) {
        mean = {mean.from + from * weight, mean.to + to * weight, mean.weight + weight};
    }
    mean = {mean.from / mean.weight, mean.to / mean.weight};
    const auto agreement = [&](bool mirrored) {
        Point sum;
        for (const auto& [from, to, weight] : landmarks) {
            const Point source = Motion{mirrored}.turned(from - mean.from);
            sum += Point{dot(source, to - mean.to), cross(source, to - mean.to)} * weight;
        }
        return sum;
    };
    const bool mirrored = length(agreement(true)) > length(agreement(false)) + 1e-9;
    const double angle = angleOf(agreement(mirrored));
    return Motion{mirrored, direction(step > 0 ? std::round(angle / step) * step : angle)}.taking(
        mean.from, mean.to);
}

Positions positionsOf(const Molecule& molecule) {
    Positions positions;
    positions.reserve(molecule.atoms().size());
    for (const Atom& atom : molecule.atoms()) {
        positions.push_back(atom.position);
    }
    return positions;
}

void setPositions(Molecule& molecule, const Positions& positions) {
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        molecule.atom(atom).position = positions[atom];
    }
}

double sameSidedness(const Positions& positions, const std::array<AtomIndex, 4>& chain) {
    const auto [a, b, c, d] = chain;
    const Point axis = unit(positions[c] - positions[b]);
    return cross(axis, unit(positions[a] - positions[b])) *
           cross(axis, unit(positions[d] - positions[c]));
}

bool isDrawnRight(const Positions& positions, const DoubleBondGeometry& geometry) {
    constexpr double plain = 0.002;
    return sameSidedness(positions, geometry.chain) * (geometry.cis ? 1 : -1) > plain;
}

} // namespace locant::layout
