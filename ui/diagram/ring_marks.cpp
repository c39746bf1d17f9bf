#include "diagram/ring_marks.h"

#include "diagram/diagram.h"
#include "molecule/kekule.h"
#include "molecule/placement.h"
#include "molecule/rings.h"

#include <algorithm>

namespace locant {
namespace {

/// A second line goes into the ring that most looks like benzene.
std::tuple<bool, int, int> claimToSecondLines(const Molecule& molecule, const Ring& ring) {
    const auto doubles = std::ranges::count_if(
        ring.bonds, [&](BondIndex bond) { return molecule.bond(bond).order == BondOrder::Double; });
    return {ring.size() <= 8, static_cast<int>(doubles), -std::abs(ring.size() - 6)};
}

/// The radius of the largest circle about `centre` within the ring.
double innerRadius(const Skeleton& skeleton, const Ring& ring, Point centre) {
    double radius = distance(centre, skeleton.position(ring.atoms.front()));
    for (const BondIndex index : ring.bonds) {
        const Bond& bond = skeleton.molecule.bond(index);
        radius = std::min(radius, distanceToSegment(centre, skeleton.position(bond.begin),
                                                    skeleton.position(bond.end)));
    }
    return radius;
}

} // namespace

std::vector<RingRole> markRings(Marks& marks, const Skeleton& skeleton, const Style& style,
                                const ViewOptions& view) {
    const Molecule& molecule = skeleton.molecule;
    std::vector<Ring> rings = smallestRings(molecule);
    std::ranges::stable_sort(rings, {},
                             [&](const Ring& ring) { return claimToSecondLines(molecule, ring); });
    std::vector<RingRole> roles(molecule.bondCount());
    for (const Ring& ring : rings) {
        // A large ring need not be convex, so its middle is no guide; its winding is.
        double area = 0;
        for (int at = 0; at < ring.size(); ++at) {
            area += cross(skeleton.position(ring.atoms[at]),
                          skeleton.position(ring.atoms[(at + 1) % ring.size()]));
        }
        for (int at = 0; at < ring.size(); ++at) {
            const bool forwards = molecule.bond(ring.bonds[at]).begin == ring.atoms[at];
            roles[ring.bonds[at]].innerSide = (area > 0) == forwards ? 1 : -1;
        }
    }
    if (!view.aromaticCircles) {
        return roles;
    }
    for (const Ring& ring : aromaticRings(molecule, rings)) {
        const Point centre = centreOf(molecule, ring.atoms);
        const double radius = innerRadius(skeleton, ring, centre) - style.lineSpacing * 1.4;
        // A flattened or very large ring keeps its double bonds, which are then easier to read.
        if (radius < style.lineSpacing || ring.size() > 8) {
            continue;
        }
        marks.curves.emplace_back().addEllipse(toQt(centre), radius, radius);
        for (const BondIndex bond : ring.bonds) {
            roles[bond].circled = true;
        }
    }
    return roles;
}

} // namespace locant
