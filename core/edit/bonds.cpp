#include "edit/bonds.h"

#include "edit/atoms.h"
#include "edit/groups.h"
#include "edit/merge.h"
#include "edit/room.h"
#include "edit/target.h"

#include <algorithm>

namespace locant::edit {
namespace {

constexpr double longestChain = 200;

void followNewValence(Molecule& molecule, AtomIndex atom) {
    releaseHydrogens(molecule.atom(atom));
    expandIfOverbonded(molecule, atom);
}

/// Swings a terminal neighbour into line once a triple bond has made the atom linear.
void straighten(Molecule& molecule, AtomIndex centre, AtomIndex partner) {
    if (molecule.degree(centre) != 2) {
        return;
    }
    for (const Neighbour& other : molecule.neighbours(centre)) {
        const bool partnerIsFree = molecule.degree(partner) == 1;
        if (other.atom == partner || (!partnerIsFree && molecule.degree(other.atom) > 1)) {
            continue;
        }
        const Point pivot = molecule.atom(centre).position;
        const Point fixed = molecule.atom(partnerIsFree ? other.atom : partner).position;
        Point& moving = molecule.atom(partnerIsFree ? partner : other.atom).position;
        const Point straight = pivot + unit(pivot - fixed) * distance(pivot, moving);
        if (distance(straight, moving) > 0.01) {
            moving = straight;
        }
    }
}

} // namespace

AtomIndex atomAt(Molecule& molecule, Point place) {
    const AtomIndex there = atomNear(molecule, place, mergingDistance);
    return there != noAtom ? there : molecule.addAtom({.position = place});
}

void setBond(Molecule& molecule, BondIndex index, BondKind kind) {
    Bond& bond = molecule.bond(index);
    if (kind.wedge != Wedge::None) {
        // A new wedge starts at the end that can be a stereocentre.
        const bool turn = bond.wedge == Wedge::None
                              ? molecule.degree(bond.end) > molecule.degree(bond.begin)
                              : bond.wedge == kind.wedge;
        if (turn) {
            std::swap(bond.begin, bond.end);
        }
    }
    if (kind.style == BondStyle::Dative &&
        (bond.style == BondStyle::Dative || isMetal(molecule.atom(bond.begin).element))) {
        std::swap(bond.begin, bond.end);
    }
    // The user has now said what the marks in the file left open.
    bond.stereoContradicted = false;
    for (const AtomIndex end : {bond.begin, bond.end}) {
        molecule.atom(end).marks.edit().stereoContradicted &=
            kind.wedge == Wedge::None || end != bond.begin;
    }
    bond.style = kind.style;
    bond.query.bondClass = kind.bondClass;
    bond.wedge = kind.wedge;
    bond.geometryUnknown = false;
    if (bond.order == kind.order) {
        return;
    }
    bond.order = kind.order;
    for (const AtomIndex atom : {bond.begin, bond.end}) {
        followNewValence(molecule, atom);
        if (kind.order == BondOrder::Triple) {
            straighten(molecule, atom, bond.otherEnd(atom));
        }
    }
}

void overdrawBond(Molecule& molecule, BondIndex bond, BondKind kind) {
    const Bond& old = molecule.bond(bond);
    if (kind == BondKind{} && old.wedge == Wedge::None && old.style == BondStyle::Plain &&
        old.query.bondClass == BondClass::None) {
        kind.order = static_cast<BondOrder>(old.valence() % 3 + 1);
    } else if ((kind.style == BondStyle::Bold || kind.style == BondStyle::Dashed) &&
               old.order != BondOrder::Coordinate) {
        kind.order = old.order;
    }
    setBond(molecule, bond, kind);
}

void drawBond(Molecule& molecule, AtomIndex from, AtomIndex to, BondKind kind) {
    if (from == to) {
        return;
    }
    if (const BondIndex index = molecule.bondBetween(from, to); index != noBond) {
        overdrawBond(molecule, index, kind);
        if (Bond& bond = molecule.bond(index);
            (kind.wedge != Wedge::None || kind.style == BondStyle::Dative) && bond.begin != from) {
            std::swap(bond.begin, bond.end);
        }
        return;
    }
    molecule.addBond({.begin = from,
                      .end = to,
                      .order = kind.order,
                      .wedge = kind.wedge,
                      .style = kind.style,
                      .query = {kind.bondClass}});
    molecule.atom(from).marks.edit().stereoContradicted &= kind.wedge == Wedge::None;
    followNewValence(molecule, from);
    followNewValence(molecule, to);
}

AtomIndex sprout(Molecule& molecule, AtomIndex atom, BondKind kind) {
    const double angle = sproutAngle(molecule, atom, kind.order);
    const AtomIndex end = atomAt(molecule, molecule.atom(atom).position + direction(angle));
    drawBond(molecule, atom, end, kind);
    return end;
}

AtomIndex sproutNewAtom(Molecule& molecule, AtomIndex atom, double angle, BondKind kind) {
    const Point place = molecule.atom(atom).position + direction(angle);
    const AtomIndex end = molecule.addAtom({.position = place});
    drawBond(molecule, atom, end, kind);
    return end;
}

int drawChain(Molecule& molecule, AtomIndex start, Point towards) {
    const Point origin = molecule.atom(start).position;
    const Point reach = towards - origin;
    const double axis = snappedAngle(angleOf(reach));
    const double bend = degrees(30);
    const int bonds =
        static_cast<int>(std::clamp(std::round(length(reach) / std::cos(bend)), 1.0, longestChain));

    // The first bond keeps 120° from the bonds that are there; failing that, the pointer decides.
    const auto awkwardness = [&](double turn) {
        double sum = cross(direction(axis), reach) * turn > 0 ? 0 : 1e-3;
        for (const Neighbour& neighbour : molecule.neighbours(start)) {
            const Point bond = unit(molecule.atom(neighbour.atom).position - origin);
            sum += std::abs(dot(bond, direction(axis + turn)) + 0.5);
        }
        return sum;
    };
    double turn = awkwardness(bend) < awkwardness(-bend) ? bend : -bend;
    Point place = origin;
    AtomIndex last = start;
    for (int i = 0; i < bonds; ++i, turn = -turn) {
        place += direction(axis + turn);
        const AtomIndex next = atomAt(molecule, place);
        if (molecule.bondBetween(last, next) == noBond) {
            drawBond(molecule, last, next);
        }
        last = next;
    }
    return bonds;
}

} // namespace locant::edit
