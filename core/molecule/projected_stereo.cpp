// What a projection says of its centres.

#include "molecule/drawn_stereo.h"
#include "molecule/handedness.h"
#include "molecule/projections.h"
#include "molecule/stereogenic.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// Cosines to the axial direction. A bond between the two is neither axial nor equatorial.
constexpr double leastAxialCosine = 0.7;
constexpr double mostEquatorialCosine = 0.45;
/// A bond on a Haworth ring that is more level than this points neither up nor down.
constexpr double leastHaworthCosine = 0.25;

/// 1 for a bond on the face that is seen, -1 on the other, and 0 if it is not clear.
int faceOfBond(const Projection& ring, int nth, Point way) {
    const double rise = dot(way, ring.axis);
    if (ring.kind == Projection::Kind::Haworth) {
        return std::abs(rise) < leastHaworthCosine ? 0 : rise > 0 ? ring.facing : -ring.facing;
    }
    const int axial = nth % (ring.kind == Projection::Kind::Chair ? 2 : 3) == 0 ? 1 : -1;
    return rise * axial > leastAxialCosine       ? axial * ring.facing
           : rise * axial < mostEquatorialCosine ? -axial * ring.facing
                                                 : 0;
}

std::optional<TetrahedralCentre> centreOnRing(const Molecule& drawing, const Projection& ring,
                                              int nth) {
    const int size = static_cast<int>(ring.atoms.size());
    const AtomIndex atom = ring.atoms[nth];
    const AtomIndex before = ring.atoms[(nth + size - 1) % size];
    const AtomIndex after = ring.atoms[(nth + 1) % size];
    if (drawing.degree(atom) < 3 || drawing.degree(atom) + hydrogenCount(drawing, atom) != 4 ||
        !isTetrahedral(drawing, atom)) {
        return std::nullopt;
    }
    AtomIndex above = noAtom;
    AtomIndex below = noAtom;
    for (const Neighbour next : drawing.neighbours(atom)) {
        const Bond& bond = drawing.bond(next.bond);
        const bool inRing = next.atom == before || next.atom == after;
        const bool speaks =
            bond.wedge == Wedge::Wavy || (bond.wedge != Wedge::None && bond.begin == atom);
        if (speaks && !(inRing && ring.marked)) {
            return std::nullopt;
        }
        if (!inRing) {
            const Atom& other = drawing.atom(next.atom);
            const int face =
                faceOfBond(ring, nth, unit(other.position - drawing.atom(atom).position));
            AtomIndex& place = face > 0 ? above : below;
            if (face == 0 || place != noAtom || isMetal(other.element)) {
                return std::nullopt;
            }
            place = next.atom;
        }
    }
    // From above, the bond that points down leans out of the ring.
    return TetrahedralCentre{atom, {above, before, below, after}};
}

bool isSameCentre(const TetrahedralCentre& one, const TetrahedralCentre& other) {
    return runsClockwise(one, {other.neighbours.begin(), other.neighbours.end()}).value_or(false);
}

bool holdsCentre(const std::vector<TetrahedralCentre>& centres, AtomIndex atom) {
    return std::ranges::count(centres, atom, &TetrahedralCentre::centre) > 0;
}

void clearWedgesFrom(Molecule& drawing, AtomIndex atom) {
    for (const Neighbour next : drawing.neighbours(atom)) {
        if (Bond& bond = drawing.bond(next.bond); bond.begin == atom && bond.wedge != Wedge::Wavy) {
            bond.wedge = Wedge::None;
        }
    }
}

} // namespace

std::vector<TetrahedralCentre> projectedCentres(const Molecule& drawing, const Projection& ring) {
    std::vector<TetrahedralCentre> centres;
    for (int nth = 0; nth < std::ssize(ring.atoms) && ring.facing != 0; ++nth) {
        if (const auto centre = centreOnRing(drawing, ring, nth)) {
            centres.push_back(*centre);
        }
    }
    return centres;
}

std::vector<TetrahedralCentre> projectedCentres(const Molecule& drawing) {
    std::vector<TetrahedralCentre> centres;
    std::vector<AtomIndex> disputed;
    for (const Projection& ring : projectionsIn(drawing)) {
        for (const TetrahedralCentre& centre : projectedCentres(drawing, ring)) {
            const auto earlier =
                std::ranges::find(centres, centre.centre, &TetrahedralCentre::centre);
            if (earlier == centres.end()) {
                centres.push_back(centre);
            } else if (!isSameCentre(*earlier, centre)) {
                disputed.push_back(centre.centre);
            }
        }
    }
    std::erase_if(centres, [&](const TetrahedralCentre& centre) {
        return std::ranges::count(disputed, centre.centre) > 0;
    });
    return centres;
}

void addProjectedCentres(const Molecule& drawing, Stereo& stereo) {
    const std::vector<TetrahedralCentre> projected = projectedCentres(drawing);
    if (projected.empty()) {
        return;
    }
    std::erase_if(stereo.centres, [&](const TetrahedralCentre& centre) {
        return holdsCentre(projected, centre.centre);
    });
    stereo.centres.insert(stereo.centres.end(), projected.begin(), projected.end());
    Stereo real = stereo;
    dropIdleStereo(drawing, real);
    std::erase_if(stereo.centres, [&](const TetrahedralCentre& centre) {
        return holdsCentre(projected, centre.centre) && !holdsCentre(real.centres, centre.centre);
    });
    std::ranges::sort(stereo.centres, {}, &TetrahedralCentre::centre);
}

Molecule withProjectionsWedged(Molecule drawing) {
    const std::vector<TetrahedralCentre> projected = projectedCentres(drawing);
    if (projected.empty()) {
        return drawing;
    }
    for (const TetrahedralCentre& centre : stereoOf(drawing).centres) {
        if (holdsCentre(projected, centre.centre) && drawnVolume(drawing, centre) <= 0) {
            clearWedgesFrom(drawing, centre.centre);
            addWedge(drawing, centre);
        }
    }
    return drawing;
}

void dropWedgesOfProjections(Molecule& drawing) {
    const std::vector<Projection> rings = projectionsIn(drawing);
    if (rings.empty()) {
        return;
    }
    Molecule plain = drawing;
    for (const Projection& ring : rings) {
        for (const AtomIndex atom : ring.atoms) {
            clearWedgesFrom(plain, atom);
        }
    }
    if (withProjectionsWedged(plain).bonds() == drawing.bonds()) {
        drawing = std::move(plain);
    }
}

} // namespace locant
