#include "molecule/other_stereo.h"

#include "molecule/canonical.h"
#include "molecule/rings.h"
#include "molecule/twin_search.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// Below this, the two ends of an axis lie too nearly in one plane to state a twist.
constexpr double clearTwist = 0.2;
/// A ring that is smaller holds the two ends of a bond nearly flat.
constexpr int smallestTwistedRing = 7;

/// One end of an axis. The second substituent is `noAtom` for an implied hydrogen.
struct AxisEnd {
    AtomIndex atom = noAtom;
    std::array<AtomIndex, 2> substituents{noAtom, noAtom};
};

AxisEnd axisEnd(const Molecule& molecule, AtomIndex atom, AtomIndex inwards) {
    AxisEnd end{atom};
    for (const Neighbour next : molecule.neighbours(atom)) {
        if (next.atom != inwards) {
            end.substituents[end.substituents[0] == noAtom ? 0 : 1] = next.atom;
        }
    }
    return end;
}

/// Negative if, seen along the axis, the first substituent of the far end lies clockwise from that
/// of the near end.
double drawnTwist(const Molecule& molecule, const AxisEnd& near, const AxisEnd& far) {
    const Point axis = unit(molecule.atom(far.atom).position - molecule.atom(near.atom).position);
    const auto across = [&](const AxisEnd& end) {
        const auto of = [&](AtomIndex atom) -> Point {
            if (atom == noAtom) {
                return {};
            }
            const Point way = molecule.atom(atom).position - molecule.atom(end.atom).position;
            return {cross(axis, unit(way)),
                    wedgeHeight(molecule.bond(molecule.bondBetween(end.atom, atom)), end.atom)};
        };
        return of(end.substituents[0]) - of(end.substituents[1]);
    };
    return cross(across(near), across(far));
}

bool isTrigonal(const Molecule& molecule, AtomIndex atom) {
    return molecule.degree(atom) == 3 && periodOf(molecule.atom(atom).element) == 2 &&
           hydrogenCount(molecule, atom) == 0;
}

/// A single bond between two flat atoms, with branches beside it that could stop it from turning.
bool couldBeHindered(const Molecule& molecule, const Bond& bond) {
    if (bond.order != BondOrder::Single || bond.wedge != Wedge::None ||
        !isTrigonal(molecule, bond.begin) || !isTrigonal(molecule, bond.end)) {
        return false;
    }
    int branched = 0;
    for (const AtomIndex end : {bond.begin, bond.end}) {
        for (const AtomIndex flank : axisEnd(molecule, end, bond.otherEnd(end)).substituents) {
            branched += molecule.degree(flank) >= 3 ? 1 : 0;
        }
    }
    return branched >= 2;
}

/// Finds the axes of a drawing. Rings and classes are worked out only for a wedge on an axis.
class AxisReader {
public:
    explicit AxisReader(const Molecule& molecule) : molecule_(molecule) {}

    std::optional<OtherStereo> allene(AtomIndex middle) {
        const auto ends = alleneEnds(molecule_, middle);
        if (!ends) {
            return std::nullopt;
        }
        const AxisEnd near = axisEnd(molecule_, (*ends)[0], middle);
        const AxisEnd far = axisEnd(molecule_, (*ends)[1], middle);
        const int sense = senseOf(near, far);
        if (sense == 0) {
            return std::nullopt;
        }
        return OtherStereo{
            OtherStereo::Kind::Allene,
            middle,
            {near.substituents[0], near.substituents[1], far.substituents[0], far.substituents[1]},
            sense};
    }

    std::optional<OtherStereo> atropisomer(BondIndex index) {
        const Bond& bond = molecule_.bond(index);
        if (!couldBeHindered(molecule_, bond)) {
            return std::nullopt;
        }
        const AxisEnd near = axisEnd(molecule_, bond.begin, bond.end);
        const AxisEnd far = axisEnd(molecule_, bond.end, bond.begin);
        const int sense = senseOf(near, far);
        if (sense == 0 || isInSmallRing(index)) {
            return std::nullopt;
        }
        return OtherStereo{OtherStereo::Kind::Atropisomer,
                           near.atom,
                           {near.substituents[0], near.atom, far.atom, far.substituents[0]},
                           sense};
    }

private:
    /// 1 for clockwise, 2 for the other, and 0 for neither.
    int senseOf(const AxisEnd& near, const AxisEnd& far) {
        const double twist = drawnTwist(molecule_, near, far);
        if (std::abs(twist) < clearTwist || isSymmetrical(near) || isSymmetrical(far)) {
            return 0;
        }
        return twist < 0 ? 1 : 2;
    }

    bool isSymmetrical(const AxisEnd& end) {
        const auto [first, second] = end.substituents;
        if (second == noAtom || !looksAlike(molecule_, first, second)) {
            return false;
        }
        if (classes_.empty()) {
            classes_ = symmetryClasses(molecule_);
        }
        return classes_[first] == classes_[second];
    }

    bool isInSmallRing(BondIndex bond) {
        if (inSmallRing_.empty()) {
            inSmallRing_.resize(molecule_.bondCount());
            for (const Ring& ring : smallestRings(molecule_)) {
                for (const BondIndex member : ring.bonds) {
                    inSmallRing_[member] =
                        inSmallRing_[member] || ring.size() < smallestTwistedRing;
                }
            }
        }
        return inSmallRing_[bond];
    }

    const Molecule& molecule_;
    std::vector<int> classes_;
    std::vector<bool> inSmallRing_;
};

/// The two ends, each with the substituent first that the configuration names first.
std::array<AxisEnd, 2> axisEndsOf(const Molecule& molecule, const OtherStereo& axis) {
    const std::vector<AtomIndex>& named = axis.neighbours;
    if (axis.kind == OtherStereo::Kind::Allene) {
        const auto [near, far] = endsInOrder(molecule, axis);
        return {AxisEnd{near, {named[0], named[1]}}, AxisEnd{far, {named[2], named[3]}}};
    }
    std::array ends{axisEnd(molecule, named[1], named[2]), axisEnd(molecule, named[2], named[1])};
    for (AxisEnd& end : ends) {
        if (const AtomIndex first = end.atom == named[1] ? named[0] : named[3];
            end.substituents[0] != first) {
            std::swap(end.substituents[0], end.substituents[1]);
        }
    }
    return ends;
}

/// Says whether the bond was free for it.
bool wedgeTowards(Molecule& molecule, AtomIndex from, AtomIndex to, bool solid) {
    const BondIndex index = to == noAtom ? noBond : molecule.bondBetween(from, to);
    if (index == noBond || molecule.bond(index).order != BondOrder::Single ||
        molecule.bond(index).wedge != Wedge::None) {
        return false;
    }
    Bond& bond = molecule.bond(index);
    bond.begin = from;
    bond.end = to;
    bond.wedge = solid ? Wedge::Solid : Wedge::Hashed;
    return true;
}

bool wedgeAxis(Molecule& molecule, const OtherStereo& axis) {
    const std::array<AxisEnd, 2> ends = axisEndsOf(molecule, axis);
    const auto shows = [&] {
        const double twist = drawnTwist(molecule, ends[0], ends[1]);
        return (axis.permutation == 1 ? -twist : twist) >= clearTwist;
    };
    // An end with both substituents drawn can have a wedge and a hash, which reads best.
    const bool farFirst = std::ranges::count(ends[0].substituents, noAtom) > 0;
    for (const AxisEnd& end : {ends[farFirst ? 1 : 0], ends[farFirst ? 0 : 1]}) {
        std::vector<std::pair<BondIndex, Bond>> plain;
        for (const Neighbour next : molecule.neighbours(end.atom)) {
            plain.emplace_back(next.bond, molecule.bond(next.bond));
        }
        for (const bool solid : {true, false}) {
            wedgeTowards(molecule, end.atom, end.substituents[0], solid);
            wedgeTowards(molecule, end.atom, end.substituents[1], !solid);
            if (shows()) {
                return true;
            }
            for (const auto& [index, bond] : plain) {
                molecule.bond(index) = bond;
            }
        }
    }
    return false;
}

/// Two neighbouring ligands in front and two behind.
bool wedgeSquare(Molecule& molecule, const OtherStereo& square) {
    std::vector<AtomIndex> ligands = neighboursInTurn(molecule, square.centre);
    if (ligands.size() != 4 || transLigand(square, ligands[0]) != ligands[2]) {
        return false;
    }
    const auto isPlain = [&](AtomIndex ligand) {
        return molecule.bond(molecule.bondBetween(square.centre, ligand)).order ==
               BondOrder::Single;
    };
    for (int turn = 0; turn < 3 && !(isPlain(ligands[0]) && isPlain(ligands[1])); ++turn) {
        std::ranges::rotate(ligands, ligands.begin() + 1);
    }
    int wedged = 0;
    for (int nth = 0; nth < 4; ++nth) {
        wedged += wedgeTowards(molecule, square.centre, ligands[nth], nth < 2) ? 1 : 0;
    }
    return wedged >= 2;
}

} // namespace

double wedgeHeight(const Bond& bond, AtomIndex atom) {
    if (bond.begin != atom) {
        return 0;
    }
    return bond.wedge == Wedge::Solid ? 1 : bond.wedge == Wedge::Hashed ? -1 : 0;
}

std::optional<std::array<AtomIndex, 2>> alleneEnds(const Molecule& molecule, AtomIndex middle) {
    if (molecule.degree(middle) != 2 || molecule.atom(middle).element != Element::C) {
        return std::nullopt;
    }
    std::array<AtomIndex, 2> ends{};
    for (int nth = 0; const Neighbour end : molecule.neighbours(middle)) {
        const int degree = molecule.degree(end.atom);
        if (molecule.bond(end.bond).order != BondOrder::Double || degree < 2 || degree > 3 ||
            bondValence(molecule, end.atom) != degree + 1) {
            return std::nullopt;
        }
        ends[nth++] = end.atom;
    }
    return ends;
}

std::array<AtomIndex, 2> endsInOrder(const Molecule& molecule, const OtherStereo& allene) {
    std::array ends = alleneEnds(molecule, allene.centre).value_or(std::array{noAtom, noAtom});
    const AtomIndex first = std::max(allene.neighbours[0], allene.neighbours[1]);
    if (ends[0] != noAtom && first != noAtom && molecule.bondBetween(ends[0], first) == noBond) {
        std::swap(ends[0], ends[1]);
    }
    return ends;
}

AtomIndex transLigand(const OtherStereo& square, AtomIndex ligand) {
    const auto place = std::ranges::find(square.neighbours, ligand) - square.neighbours.begin();
    // The shapes U, 4 and Z pair the first ligand with the third, the second and the fourth.
    const int step = square.permutation == 1 ? 2 : square.permutation == 2 ? 1 : 3;
    return place < 4 ? square.neighbours[place ^ step] : noAtom;
}

std::vector<AtomIndex> neighboursInTurn(const Molecule& molecule, AtomIndex atom) {
    std::vector<AtomIndex> around;
    for (const Neighbour next : molecule.neighbours(atom)) {
        around.push_back(next.atom);
    }
    std::ranges::sort(around, {}, [&](AtomIndex next) {
        return angleOf(molecule.atom(next).position - molecule.atom(atom).position);
    });
    return around;
}

std::vector<OtherStereo> drawnAxes(const Molecule& molecule) {
    std::vector<bool> wedged(molecule.atomCount());
    for (const Bond& bond : molecule.bonds()) {
        wedged[bond.begin] = wedged[bond.begin] || wedgeHeight(bond, bond.begin) != 0;
    }
    AxisReader reader(molecule);
    std::vector<OtherStereo> axes;
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (!wedged[bond.begin] && !wedged[bond.end]) {
            continue;
        }
        auto axis = bond.order == BondOrder::Double
                        ? reader.allene(wedged[bond.begin] ? bond.end : bond.begin)
                        : reader.atropisomer(index);
        if (axis && std::ranges::find(axes, *axis) == axes.end()) {
            axes.push_back(*std::move(axis));
        }
    }
    return axes;
}

bool addWedges(Molecule& molecule, const OtherStereo& other) {
    using enum OtherStereo::Kind;
    if (other.neighbours.size() != 4) {
        return false;
    }
    if (other.kind == SquarePlanar) {
        return wedgeSquare(molecule, other);
    }
    return (other.kind == Atropisomer || alleneEnds(molecule, other.centre)) &&
           wedgeAxis(molecule, other);
}

bool sameConfiguration(const Molecule& molecule, const OtherStereo& first,
                       const OtherStereo& second) {
    using enum OtherStereo::Kind;
    if (first.kind != second.kind || first.neighbours.size() != 4) {
        return first == second;
    }
    if (first.kind == SquarePlanar) {
        return first.centre == second.centre &&
               transLigand(first, first.neighbours[0]) == transLigand(second, first.neighbours[0]);
    }
    const std::array<AxisEnd, 2> one = axisEndsOf(molecule, first);
    std::array<AxisEnd, 2> other = axisEndsOf(molecule, second);
    if (one[0].atom != other[0].atom) {
        std::swap(other[0], other[1]);
    }
    const bool turned = (one[0].substituents[0] != other[0].substituents[0]) !=
                        (one[1].substituents[0] != other[1].substituents[0]);
    return one[0].atom == other[0].atom && one[1].atom == other[1].atom &&
           (first.permutation != second.permutation) == turned;
}

} // namespace locant
