#include "molecule/drawn_stereo.h"

#include "molecule/canonical.h"
#include "molecule/kekule.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>
#include <tuple>

namespace locant {
namespace {

/// A double bond in a smaller ring can only be cis.
constexpr int smallestRingWithTrans = 8;
/// Below this, a drawing is too near the border between two configurations to state either.
constexpr double clearVolume = 0.02;
constexpr double clearSine = 0.03;

double heightOf(const Bond& bond, AtomIndex centre) {
    if (bond.begin != centre) {
        return 0;
    }
    return bond.wedge == Wedge::Solid ? 1 : bond.wedge == Wedge::Hashed ? -1 : 0;
}

/// Positive if the drawing shows these neighbours as `TetrahedralCentre` defines them, negative if
/// it shows the mirror image. A missing neighbour counts as lying at the centre.
double drawnVolume(const Molecule& molecule, const TetrahedralCentre& centre) {
    std::array<Point, 4> at{};
    std::array<double, 4> height{};
    for (int i = 0; i < 4; ++i) {
        const AtomIndex atom = centre.neighbours[i];
        const BondIndex bond = atom == noAtom ? noBond : molecule.bondBetween(centre.centre, atom);
        if (bond != noBond) {
            at[i] = unit(molecule.atom(atom).position - molecule.atom(centre.centre).position);
            height[i] = heightOf(molecule.bond(bond), centre.centre);
        }
    }
    const Point a = at[1] - at[0];
    const Point b = at[2] - at[0];
    const Point c = at[3] - at[0];
    return -((height[1] - height[0]) * cross(b, c) + (height[2] - height[0]) * cross(c, a) +
             (height[3] - height[0]) * cross(a, b));
}

bool hasWavyBond(const Molecule& molecule, AtomIndex atom) {
    return std::ranges::any_of(molecule.neighbours(atom), [&](Neighbour next) {
        const Bond& bond = molecule.bond(next.bond);
        return bond.wedge == Wedge::Wavy && bond.begin == atom;
    });
}

std::optional<TetrahedralCentre> drawnCentre(const Molecule& molecule, AtomIndex atom) {
    const int degree = molecule.degree(atom);
    if (degree < 3 || degree > 4) {
        return std::nullopt;
    }
    TetrahedralCentre centre{atom, {noAtom, noAtom, noAtom, noAtom}};
    bool wedged = false;
    int count = 0;
    for (const Neighbour next : molecule.neighbours(atom)) {
        centre.neighbours[count++] = next.atom;
        wedged |= heightOf(molecule.bond(next.bond), atom) != 0;
    }
    if (!wedged || hasWavyBond(molecule, atom) || degree + hydrogenCount(molecule, atom) > 4) {
        return std::nullopt;
    }
    const double volume = drawnVolume(molecule, centre);
    if (std::abs(volume) < clearVolume) {
        return std::nullopt;
    }
    if (volume < 0) {
        std::swap(centre.neighbours[0], centre.neighbours[1]);
    }
    return centre;
}

/// The neighbours of one end of a double bond, other than the far end, if it is a plain sp2 atom.
std::vector<AtomIndex> substituentsAt(const Molecule& molecule, BondIndex bond, AtomIndex end) {
    std::vector<AtomIndex> substituents;
    for (const Neighbour next : molecule.neighbours(end)) {
        if (next.bond == bond) {
            continue;
        }
        if (molecule.bond(next.bond).valence() > 1 && molecule.atom(end).element != Element::N) {
            return {};
        }
        substituents.push_back(next.atom);
    }
    if (static_cast<int>(substituents.size()) + hydrogenCount(molecule, end) > 2) {
        return {};
    }
    return substituents;
}

/// The double bonds that have a cis and a trans form.
std::vector<BondIndex> stereogenicDoubleBonds(const Molecule& molecule) {
    std::vector<BondIndex> found;
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (bond.order == BondOrder::Double && molecule.degree(bond.begin) > 1 &&
            molecule.degree(bond.end) > 1) {
            found.push_back(index);
        }
    }
    if (found.empty()) {
        return found;
    }
    std::vector<bool> fixed = resonantBonds(molecule);
    for (const Ring& ring : smallestRings(molecule)) {
        for (const BondIndex bond : ring.bonds) {
            fixed[bond] = fixed[bond] || ring.size() < smallestRingWithTrans;
        }
    }
    std::vector<int> classes;
    const auto hasTwoSides = [&](BondIndex bond, AtomIndex end) {
        const auto substituents = substituentsAt(molecule, bond, end);
        if (substituents.size() == 1) {
            const Atom& only = molecule.atom(substituents[0]);
            return only.element != Element::H || only.isotope != 0 ||
                   hydrogenCount(molecule, end) == 0;
        }
        if (!substituents.empty() && classes.empty()) {
            classes = symmetryClasses(molecule);
        }
        return !substituents.empty() && classes[substituents[0]] != classes[substituents[1]];
    };
    std::erase_if(found, [&](BondIndex bond) {
        return fixed[bond] || !hasTwoSides(bond, molecule.bond(bond).begin) ||
               !hasTwoSides(bond, molecule.bond(bond).end);
    });
    return found;
}

std::optional<DoubleBondGeometry> drawnGeometry(const Molecule& molecule, BondIndex index) {
    const Bond& bond = molecule.bond(index);
    if (bond.geometryUnknown || hasWavyBond(molecule, bond.begin) ||
        hasWavyBond(molecule, bond.end)) {
        return std::nullopt;
    }
    const Point axis = unit(molecule.atom(bond.end).position - molecule.atom(bond.begin).position);
    // How far to the right of the axis the first substituent lies, or the second to the left.
    const auto firstSubstituent = [&](AtomIndex end) {
        const auto substituents = substituentsAt(molecule, index, end);
        const auto sine = [&](AtomIndex atom) {
            return cross(axis, unit(molecule.atom(atom).position - molecule.atom(end).position));
        };
        const double second = substituents.size() > 1 ? sine(substituents[1]) : 0;
        const double first = sine(substituents[0]);
        const bool sameSide = first * second > clearSine;
        return std::pair{substituents[0], sameSide ? 0 : first - second};
    };
    const auto [before, beforeSide] = firstSubstituent(bond.begin);
    const auto [after, afterSide] = firstSubstituent(bond.end);
    if (std::abs(beforeSide) < clearSine || std::abs(afterSide) < clearSine) {
        return std::nullopt;
    }
    return DoubleBondGeometry{{before, bond.begin, bond.end, after}, beforeSide * afterSide > 0};
}

/// Wedges the bond that reads best: one that states the centre clearly, leads to no other centre,
/// lies in no ring, and ends soon.
void wedgeCentre(Molecule& molecule, const TetrahedralCentre& centre,
                 const std::vector<bool>& isCentre, const std::vector<bool>& inRing) {
    constexpr double plainVolume = 0.3;
    struct Choice {
        std::tuple<bool, bool, bool, bool, int> drawbacks;
        BondIndex index;
        Bond wedged;
    };
    std::optional<Choice> best;
    for (const Neighbour next : molecule.neighbours(centre.centre)) {
        Bond& bond = molecule.bond(next.bond);
        if (bond.order != BondOrder::Single || bond.wedge != Wedge::None) {
            continue;
        }
        const Bond plain = bond;
        Bond wedged{centre.centre, next.atom, BondOrder::Single, Wedge::Solid};
        bond = wedged;
        const double volume = drawnVolume(molecule, centre);
        bond = plain;
        wedged.wedge = volume > 0 ? Wedge::Solid : Wedge::Hashed;
        const bool toHydrogen = molecule.atom(next.atom).element == Element::H;
        const Choice choice{{std::abs(volume) < plainVolume, isCentre[next.atom], inRing[next.bond],
                             !toHydrogen, molecule.degree(next.atom)},
                            next.bond,
                            wedged};
        if (std::abs(volume) >= clearVolume && (!best || choice.drawbacks < best->drawbacks)) {
            best = choice;
        }
    }
    if (best) {
        molecule.bond(best->index) = best->wedged;
    }
}

void clearDrawnStereo(Molecule& molecule) {
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        bond.wedge = bond.wedge == Wedge::Wavy ? Wedge::Wavy : Wedge::None;
        bond.geometryUnknown = false;
    }
}

} // namespace

Stereo stereoOf(const Molecule& molecule) {
    if (!molecule.hasLayout) {
        return molecule.stereo;
    }
    Stereo stereo;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const auto centre = drawnCentre(molecule, atom)) {
            stereo.centres.push_back(*centre);
        }
    }
    for (const BondIndex bond : stereogenicDoubleBonds(molecule)) {
        if (const auto geometry = drawnGeometry(molecule, bond)) {
            stereo.doubleBonds.push_back(*geometry);
        }
    }
    return stereo;
}

Molecule withoutLayout(const Molecule& molecule) {
    Molecule bare = molecule;
    bare.stereo = stereoOf(molecule);
    bare.hasLayout = false;
    clearDrawnStereo(bare);
    return bare;
}

void dropIdleGeometries(Molecule& molecule) {
    if (molecule.stereo.doubleBonds.empty()) {
        return;
    }
    const std::vector<BondIndex> real = stereogenicDoubleBonds(molecule);
    std::erase_if(molecule.stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
        return !std::ranges::binary_search(
            real, molecule.bondBetween(geometry.chain[1], geometry.chain[2]));
    });
}

void drawStereo(Molecule& molecule, const Stereo& stereo) {
    clearDrawnStereo(molecule);
    if (!stereo.centres.empty()) {
        std::vector<bool> isCentre(molecule.atomCount());
        for (const TetrahedralCentre& centre : stereo.centres) {
            isCentre[centre.centre] = true;
        }
        const std::vector<bool> inRing = ringBonds(molecule);
        for (const TetrahedralCentre& centre : stereo.centres) {
            wedgeCentre(molecule, centre, isCentre, inRing);
        }
    }
    std::vector<bool> stated(molecule.bondCount());
    for (const DoubleBondGeometry& geometry : stereo.doubleBonds) {
        const BondIndex bond = molecule.bondBetween(geometry.chain[1], geometry.chain[2]);
        if (bond != noBond) {
            stated[bond] = true;
        }
    }
    for (const BondIndex bond : stereogenicDoubleBonds(molecule)) {
        molecule.bond(bond).geometryUnknown = !stated[bond];
    }
    molecule.hasLayout = true;
    molecule.stereo = {};
}

} // namespace locant
