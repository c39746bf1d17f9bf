#include "layout/flaws.h"

#include "layout/near_pairs.h"

#include <algorithm>

namespace locant::layout {
namespace {

constexpr double clashPenalty = 12;
constexpr double crossingPenalty = 4;
constexpr double stretchPenalty = 3;
constexpr double wrongGeometryPenalty = 1000;

double squared(double value) {
    return value * value;
}

bool shareNeighbour(const Molecule& molecule, AtomIndex first, AtomIndex second) {
    return std::ranges::any_of(molecule.neighbours(first), [&](Neighbour next) {
        return molecule.bondBetween(next.atom, second) != noBond;
    });
}

double crowdingPenalty(const Molecule& molecule, AtomIndex first, AtomIndex second, double gap) {
    constexpr double clash = 0.53;
    constexpr double tight = 0.9;
    constexpr double close = 1.1;
    if (gap >= close || (gap > clash && molecule.bondBetween(first, second) != noBond)) {
        return 0;
    }
    // Labels need more room than corners.
    const int labels = static_cast<int>(molecule.atom(first).element != Element::C) +
                       static_cast<int>(molecule.atom(second).element != Element::C);
    const double nearness = labels == 2 ? 0.7 : 0.08 + 0.06 * labels;
    if (gap >= tight) {
        return shareNeighbour(molecule, first, second) ? 0 : nearness;
    }
    return 0.1 + nearness + (8 + 4 * labels) * squared(tight - gap) +
           (gap < clash ? clashPenalty : 0);
}

double grazingPenalty(Point atom, Point from, Point to) {
    constexpr double clear = 0.35;
    const Point along = to - from;
    const double span = dot(along, along);
    const double ahead = dot(atom - from, along);
    // Most atoms are plainly clear, which shows without a root or a division.
    const Point offset = atom - (ahead < 0 ? from : to);
    if (ahead < 0 || ahead > span ? dot(offset, offset) > squared(clear)
                                  : squared(cross(offset, along)) > squared(clear) * span) {
        return 0;
    }
    const double gap = distanceToSegment(atom, from, to);
    return gap < clear ? 0.2 + 3 * (clear - gap) : 0;
}

double meetingPenalty(const Positions& at, const Bond& first, const Bond& second) {
    if (first.begin == second.begin || first.begin == second.end || first.end == second.begin ||
        first.end == second.end) {
        return 0;
    }
    const Point a = at[first.begin];
    const Point b = at[first.end];
    const Point c = at[second.begin];
    const Point d = at[second.end];
    return (segmentsCross(a, b, c, d) ? crossingPenalty : 0) + grazingPenalty(a, c, d) +
           grazingPenalty(b, c, d) + grazingPenalty(c, a, b) + grazingPenalty(d, a, b);
}

} // namespace

Flaws flawsOf(const Molecule& molecule, const Positions& positions,
              const std::vector<bool>& inPerspective) {
    Flaws flaws;
    const auto add = [&](AtomIndex first, AtomIndex second, double penalty) {
        if (penalty > 0) {
            flaws.penalty += penalty;
            flaws.conflicts.push_back({first, second, penalty});
        }
    };
    // Two views of cages could lie on each other, but then their atoms would clash.
    const auto inView = [&](AtomIndex first, AtomIndex second) {
        return !inPerspective.empty() && inPerspective[first] && inPerspective[second];
    };
    forEachNearPair(positions, 1.1, [&](AtomIndex first, AtomIndex second, double gap) {
        if (gap < 0.55 || !inView(first, second)) {
            add(first, second, crowdingPenalty(molecule, first, second, gap));
        }
    });

    Positions middles;
    middles.reserve(molecule.bonds().size());
    double longest = 1;
    for (const Bond& bond : molecule.bonds()) {
        const double size = distance(positions[bond.begin], positions[bond.end]);
        middles.push_back((positions[bond.begin] + positions[bond.end]) / 2);
        longest = std::max(longest, size);
        if (!inView(bond.begin, bond.end)) {
            flaws.penalty +=
                3 * squared(size - 1) + (std::abs(size - 1) > 0.28 ? stretchPenalty : 0);
        }
    }
    const double reach = std::min(longest, 4.0) + 0.1;
    forEachNearPair(middles, reach, [&](BondIndex first, BondIndex second, double) {
        const Bond& one = molecule.bond(first);
        const Bond& other = molecule.bond(second);
        if (!inView(one.begin, one.end) || !inView(other.begin, other.end)) {
            const double penalty = meetingPenalty(positions, one, other) / 2;
            add(one.begin, other.begin, penalty);
            add(one.end, other.end, penalty);
        }
    });

    for (const DoubleBondGeometry& geometry : molecule.stereo.doubleBonds) {
        add(geometry.chain[0], geometry.chain[3],
            isDrawnRight(positions, geometry) ? 0 : wrongGeometryPenalty);
    }
    return flaws;
}

} // namespace locant::layout
