#include "molecule/drawn_stereo.h"

#include "molecule/other_stereo.h"
#include "molecule/projections.h"
#include "molecule/stereogenic.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// Below these, a drawing is too near the border between two configurations to state either.
constexpr double clearVolume = 0.02;
constexpr double clearSine = 0.03;
/// A wedge that says the opposite of the others is overruled only if it has less than this share of
/// their weight.
constexpr double overruledShare = 0.5;
/// The cosine of two bonds that count as opposite.
constexpr double oppositeCosine = -0.96;

/// A centre's bonds as unit vectors with heights. A missing neighbour lies at the centre.
struct DrawnBonds {
    std::array<Point, 4> at{};
    std::array<double, 4> height{};

    DrawnBonds(const Molecule& molecule, const TetrahedralCentre& centre) {
        for (int i = 0; i < 4; ++i) {
            const AtomIndex atom = centre.neighbours[i];
            const BondIndex bond =
                atom == noAtom ? noBond : molecule.bondBetween(centre.centre, atom);
            if (bond != noBond) {
                at[i] = unit(molecule.atom(atom).position - molecule.atom(centre.centre).position);
                height[i] = wedgeHeight(molecule.bond(bond), centre.centre);
            }
        }
    }

    /// The signed volume that one wedge would give alone.
    double shareOf(int i) const {
        const Point first = at[(i + 1) % 4];
        const double base = cross(at[(i + 2) % 4] - first, at[(i + 3) % 4] - first);
        return height[i] * (i % 2 == 0 ? base : -base);
    }

    double volume() const { return shareOf(0) + shareOf(1) + shareOf(2) + shareOf(3); }

    bool isAmbiguous() const {
        double forIt = 0;
        double against = 0;
        bool wedgeOppositeHash = false;
        for (int i = 0; i < 4; ++i) {
            (shareOf(i) > 0 ? forIt : against) += std::abs(shareOf(i));
            for (int j = 0; j < i; ++j) {
                wedgeOppositeHash |= height[i] * height[j] < 0 && shareOf(i) * shareOf(j) < 0 &&
                                     dot(at[i], at[j]) < oppositeCosine;
            }
        }
        return wedgeOppositeHash || std::abs(forIt - against) < clearVolume ||
               std::min(forIt, against) > overruledShare * std::max(forIt, against);
    }
};

/// The atom with its neighbours in any order, if wedges start at it and no wavy bond does.
std::optional<TetrahedralCentre> wedgedAtom(const Molecule& molecule, AtomIndex atom) {
    TetrahedralCentre centre{atom, {noAtom, noAtom, noAtom, noAtom}};
    bool wedged = false;
    int count = 0;
    for (const Neighbour next : molecule.neighbours(atom)) {
        const Bond& bond = molecule.bond(next.bond);
        if (count == 4 || (bond.wedge == Wedge::Wavy && bond.begin == atom)) {
            return std::nullopt;
        }
        centre.neighbours[count++] = next.atom;
        wedged |= wedgeHeight(bond, atom) != 0;
    }
    return wedged && isTetrahedral(molecule, atom) ? std::optional(centre) : std::nullopt;
}

/// Wedges that fit no tetrahedron show a tilted square, if the atom is a metal.
bool couldBeSquare(const Molecule& molecule, AtomIndex atom) {
    return molecule.degree(atom) == 4 && isMetal(molecule.atom(atom).element) &&
           groupOf(molecule.atom(atom).element) <= 12;
}

/// A wavy line looks the same from both ends, so here it does not matter where it starts.
bool isLeftOpen(const Molecule& molecule, const Bond& bond) {
    const auto isWavy = [&](Neighbour next) {
        return molecule.bond(next.bond).wedge == Wedge::Wavy;
    };
    return bond.geometryUnknown || std::ranges::any_of(molecule.neighbours(bond.begin), isWavy) ||
           std::ranges::any_of(molecule.neighbours(bond.end), isWavy);
}

/// How the substituents at one end of a double bond lie.
struct DrawnEnd {
    AtomIndex first = noAtom;
    /// How far to the right of the bond the first lies, or the second to the left.
    double side = 0;
    bool bothOnOneSide = false;
};

DrawnEnd drawnEnd(const Molecule& molecule, BondIndex index, AtomIndex end) {
    const Bond& bond = molecule.bond(index);
    const Point axis = unit(molecule.atom(bond.end).position - molecule.atom(bond.begin).position);
    const std::vector<AtomIndex> substituents = substituentsAt(molecule, index, end);
    const auto sine = [&](AtomIndex atom) {
        return cross(axis, unit(molecule.atom(atom).position - molecule.atom(end).position));
    };
    const double second = substituents.size() > 1 ? sine(substituents[1]) : 0;
    const double first = sine(substituents[0]);
    const bool sameSide = first * second > clearSine;
    return {substituents[0], sameSide ? 0 : first - second, sameSide};
}

bool liesOnAxis(const std::vector<OtherStereo>& axes, AtomIndex atom) {
    return std::ranges::any_of(axes, [&](const OtherStereo& axis) {
        return axis.kind == OtherStereo::Kind::Atropisomer &&
               (axis.neighbours[1] == atom || axis.neighbours[2] == atom);
    });
}

} // namespace

double drawnVolume(const Molecule& molecule, const TetrahedralCentre& centre) {
    const DrawnBonds bonds(molecule, centre);
    return bonds.isAmbiguous() ? 0 : bonds.volume();
}

std::optional<TetrahedralCentre> drawnCentre(const Molecule& molecule, AtomIndex atom) {
    auto centre = wedgedAtom(molecule, atom);
    const double volume = centre ? drawnVolume(molecule, *centre) : 0;
    if (volume < 0) {
        std::swap(centre->neighbours[0], centre->neighbours[1]);
    }
    return volume == 0 ? std::nullopt : centre;
}

std::optional<DoubleBondGeometry> drawnGeometry(const Molecule& molecule, BondIndex bond) {
    const Bond& drawn = molecule.bond(bond);
    if (isLeftOpen(molecule, drawn)) {
        return std::nullopt;
    }
    const DrawnEnd before = drawnEnd(molecule, bond, drawn.begin);
    const DrawnEnd after = drawnEnd(molecule, bond, drawn.end);
    if (std::abs(before.side) < clearSine || std::abs(after.side) < clearSine) {
        return std::nullopt;
    }
    return DoubleBondGeometry{{before.first, drawn.begin, drawn.end, after.first},
                              before.side * after.side > 0};
}

Stereo stereoOf(const Molecule& molecule) {
    if (!molecule.hasLayout) {
        return molecule.stereo;
    }
    Stereo stereo{.others = drawnAxes(molecule)};
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!wedgedAtom(molecule, atom) || liesOnAxis(stereo.others, atom)) {
            continue;
        }
        if (const auto centre = drawnCentre(molecule, atom)) {
            stereo.centres.push_back(*centre);
        } else if (couldBeSquare(molecule, atom)) {
            stereo.others.push_back(
                {OtherStereo::Kind::SquarePlanar, atom, neighboursInTurn(molecule, atom)});
        }
    }
    for (const BondIndex bond : rigidDoubleBonds(molecule)) {
        if (const auto geometry = drawnGeometry(molecule, bond)) {
            stereo.doubleBonds.push_back(*geometry);
        }
    }
    addProjectedCentres(molecule, stereo);
    dropIdleDoubleBonds(molecule, stereo);
    return stereo;
}

Contradictions contradictionsIn(const Molecule& drawing) {
    Stereo doubtful;
    for (AtomIndex atom = 0; atom < drawing.atomCount(); ++atom) {
        const auto centre = wedgedAtom(drawing, atom);
        const Element element = drawing.atom(atom).element;
        // Chemists wedge both bonds of a flat amine or borane only to show perspective.
        const bool inverts =
            drawing.degree(atom) + hydrogenCount(drawing, atom) == 3 && periodOf(element) <= 2;
        if (centre && !inverts && !couldBeSquare(drawing, atom) &&
            drawnVolume(drawing, *centre) == 0) {
            doubtful.centres.push_back(*centre);
        }
    }
    const auto isCrowded = [&](BondIndex bond) {
        return std::ranges::any_of(
            std::array{drawing.bond(bond).begin, drawing.bond(bond).end}, [&](AtomIndex end) {
                return drawing.degree(end) == 3 && !substituentsAt(drawing, bond, end).empty() &&
                       drawnEnd(drawing, bond, end).bothOnOneSide;
            });
    };
    std::optional<std::vector<BondIndex>> rigid;
    for (BondIndex index = 0; index < drawing.bondCount(); ++index) {
        const Bond& bond = drawing.bond(index);
        if (bond.order != BondOrder::Double || isLeftOpen(drawing, bond) || !isCrowded(index)) {
            continue;
        }
        if (!rigid) {
            rigid = rigidDoubleBonds(drawing);
        }
        if (std::ranges::binary_search(*rigid, index)) {
            doubtful.doubleBonds.push_back({{drawnEnd(drawing, index, bond.begin).first, bond.begin,
                                             bond.end, drawnEnd(drawing, index, bond.end).first}});
        }
    }
    if (!doubtful.centres.empty()) {
        for (const TetrahedralCentre& shown : projectedCentres(drawing)) {
            std::erase_if(doubtful.centres,
                          [&](const auto& centre) { return centre.centre == shown.centre; });
        }
    }
    dropIdleStereo(drawing, doubtful);
    Contradictions found;
    for (const TetrahedralCentre& centre : doubtful.centres) {
        found.atoms.push_back(centre.centre);
    }
    for (const DoubleBondGeometry& geometry : doubtful.doubleBonds) {
        found.bonds.push_back(drawing.bondBetween(geometry.chain[1], geometry.chain[2]));
    }
    return found;
}

Molecule withoutLayout(const Molecule& molecule) {
    Molecule bare = molecule;
    bare.stereo = stereoOf(molecule);
    bare.hasLayout = false;
    for (BondIndex index = 0; index < bare.bondCount(); ++index) {
        Bond& bond = bare.bond(index);
        bond.wedge = bond.wedge == Wedge::Wavy ? Wedge::Wavy : Wedge::None;
        bond.geometryUnknown = false;
    }
    return bare;
}

void dropIdleGeometries(Molecule& molecule) {
    if (molecule.stereo.doubleBonds.empty()) {
        return;
    }
    const std::vector<BondIndex> rigid = rigidDoubleBonds(molecule);
    std::erase_if(molecule.stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
        return !std::ranges::binary_search(
            rigid, molecule.bondBetween(geometry.chain[1], geometry.chain[2]));
    });
    dropIdleDoubleBonds(molecule, molecule.stereo);
}

} // namespace locant
