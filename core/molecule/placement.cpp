#include "molecule/placement.h"

#include <algorithm>
#include <numbers>

namespace locant {

Gap widestGap(const Molecule& molecule, AtomIndex atom) {
    constexpr double fullTurn = 2 * std::numbers::pi;
    std::vector<double> angles;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        angles.push_back(
            angleOf(molecule.atom(neighbour.atom).position - molecule.atom(atom).position));
    }
    if (angles.empty()) {
        return {-std::numbers::pi, fullTurn};
    }
    std::ranges::sort(angles);
    Gap widest{angles.back(), angles.front() + fullTurn - angles.back()};
    for (std::size_t next = 1; next < angles.size(); ++next) {
        if (const double width = angles[next] - angles[next - 1]; width > widest.width + 1e-6) {
            widest = {angles[next - 1], width};
        }
    }
    return widest;
}

double freestAngle(const Molecule& molecule, AtomIndex atom) {
    const Gap gap = widestGap(molecule, atom);
    return std::remainder(gap.from + gap.width / 2, 2 * std::numbers::pi);
}

Point centreOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    Point sum;
    for (const AtomIndex atom : atoms) {
        sum += molecule.atom(atom).position;
    }
    return atoms.empty() ? sum : sum / static_cast<double>(atoms.size());
}

double typicalBondLength(const Molecule& molecule) {
    std::vector<double> lengths;
    for (const Bond& bond : molecule.bonds()) {
        const double size =
            distance(molecule.atom(bond.begin).position, molecule.atom(bond.end).position);
        if (size > 0) {
            lengths.push_back(size);
        }
    }
    if (lengths.empty()) {
        return 1;
    }
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

} // namespace locant
