#include "edit/fragments.h"

#include "edit/atoms.h"
#include "edit/bonds.h"
#include "edit/groups.h"
#include "edit/merge.h"
#include "edit/room.h"
#include "edit/transform.h"
#include "molecule/kekule.h"
#include "molecule/placement.h"
#include "molecule/projections.h"
#include "molecule/valence.h"

#include <algorithm>
#include <tuple>

namespace locant::edit {
namespace {

/// Turns the fragment by `angle` about `from`, and moves that point to `to`.
void carry(Molecule& fragment, Point from, Point to, double angle, double scale = 1) {
    if (angle != 0) {
        markFronts(fragment, allAtoms(fragment));
    }
    transform(fragment, allAtoms(fragment),
              [&](Point point) { return to + rotated(point - from, angle) * scale; });
}

bool hasMultipleBond(const Molecule& molecule, AtomIndex atom) {
    return bondValence(molecule, atom) > molecule.degree(atom);
}

/// Adds a fragment that already lies in place. Its double bonds are dealt anew after the merging,
/// since a shared atom may have one already.
void weld(Molecule& molecule, Molecule fragment) {
    std::vector<Bond> conjugated;
    for (const Bond& bond : fragment.bonds()) {
        if (bond.order == BondOrder::Double) {
            conjugated.insert(conjugated.begin(), bond);
        } else if (hasMultipleBond(fragment, bond.begin) && hasMultipleBond(fragment, bond.end)) {
            conjugated.push_back(bond);
        }
    }
    for (const Bond& bond : conjugated) {
        if (bond.order == BondOrder::Double) {
            fragment.bond(fragment.bondBetween(bond.begin, bond.end)).order = BondOrder::Single;
        }
    }
    const AtomIndex first = molecule.append(fragment);
    std::vector<AtomIndex> added = allAtoms(fragment);
    for (AtomIndex& atom : added) {
        atom += first;
    }
    const std::vector<AtomIndex> heir = merge(molecule, overlaps(molecule, added));

    const auto isFree = [&](AtomIndex atom) {
        return !hasMultipleBond(molecule, atom) && hydrogenCount(molecule, atom) > 0;
    };
    std::vector<BondIndex> candidates;
    for (const Bond& bond : conjugated) {
        const AtomIndex begin = heir[first + bond.begin];
        const AtomIndex end = heir[first + bond.end];
        const bool shared = begin < first || end < first;
        const BondIndex index = molecule.bondBetween(begin, end);
        if (!shared || (isFree(begin) && isFree(end))) {
            candidates.push_back(index);
        }
    }
    placeDoubleBonds(molecule, candidates);
    for (const BondIndex index : candidates) {
        if (Bond& bond = molecule.bond(index); bond.order == BondOrder::Double) {
            bond.wedge = Wedge::None;
        }
    }
}

/// A ring bond between bare carbons if there is one, and a double bond before a single.
BondIndex fusionBond(const Molecule& fragment) {
    const std::vector<bool> inRing = ringBonds(fragment);
    const auto merit = [&](BondIndex index) {
        const Bond& bond = fragment.bond(index);
        return std::tuple(inRing[index], -fragment.degree(bond.begin) - fragment.degree(bond.end),
                          isPlainCarbon(fragment.atom(bond.begin)) &&
                              isPlainCarbon(fragment.atom(bond.end)),
                          bond.order);
    };
    BondIndex best = 0;
    for (BondIndex bond = 1; bond < fragment.bondCount(); ++bond) {
        best = merit(bond) > merit(best) ? bond : best;
    }
    return best;
}

/// The way that a bond would leave the fragment's first atom.
double exitAngle(const Molecule& fragment) {
    return fragment.degree(0) == 1 || !projectionsIn(fragment).empty() ? sproutAngle(fragment, 0)
                                                                       : freestAngle(fragment, 0);
}

} // namespace

Molecule ring(int size) {
    Molecule molecule;
    molecule.hasLayout = true;
    const double step = degrees(360) / size;
    const double radius = 0.5 / std::sin(step / 2);
    // A corner on top, but for the square and the octagon, which look right on a side.
    const double start = degrees(-90) + (size % 4 == 0 ? step / 2 : 0);
    for (int i = 0; i < size; ++i) {
        molecule.addAtom({.position = direction(start + i * step) * radius});
    }
    for (int i = 0; i < size; ++i) {
        molecule.addBond(i, (i + 1) % size);
    }
    return molecule;
}

Molecule benzene() {
    Molecule molecule = ring(6);
    for (const BondIndex bond : {0, 2, 4}) {
        molecule.bond(bond).order = BondOrder::Double;
    }
    return molecule;
}

void placeFragment(Molecule& molecule, Molecule fragment, Point centre, double angle) {
    carry(fragment, centreOf(fragment, allAtoms(fragment)), centre, angle);
    molecule.append(fragment);
}

void attachFragment(Molecule& molecule, Molecule fragment, AtomIndex atom, Joint joint,
                    std::optional<double> angle) {
    expandGroups(molecule, {atom});
    const bool shares = joint == Joint::SharedAtom &&
                        hydrogenCount(molecule, atom) >= bondValence(fragment, 0) &&
                        (isPlainCarbon(fragment.atom(0)) ||
                         (molecule.degree(atom) <= 1 && isPlainCarbon(molecule.atom(atom))));
    const bool aimed = angle.has_value();
    if (!aimed) {
        angle = shares && molecule.degree(atom) > 0 ? freestAngle(molecule, atom)
                                                    : sproutAngle(molecule, atom);
    }
    if (!shares) {
        atom = sproutNewAtom(molecule, atom, *angle);
    }
    const double turn = *angle + degrees(180) - exitAngle(fragment);
    // A sugar reads best upright, as long as that takes it away from what it hangs on.
    const Point bulk = centreOf(fragment, allAtoms(fragment)) - fragment.atom(0).position;
    const bool staysUpright = !aimed && fragment.degree(0) == 1 &&
                              dot(bulk, direction(*angle)) > 0 && !projectionsIn(fragment).empty();
    carry(fragment, fragment.atom(0).position, molecule.atom(atom).position,
          staysUpright ? 0 : turn);
    // Only the joint merges: other atoms that happen to meet must not close rings.
    const AtomIndex first = molecule.append(fragment);
    merge(molecule, {{first, atom}});
}

void fuseFragment(Molecule& molecule, const Molecule& fragment, BondIndex bond,
                  std::optional<Point> towards) {
    expandGroups(molecule, {molecule.bond(bond).begin, molecule.bond(bond).end});
    const Bond& own = fragment.bond(fusionBond(fragment));
    const Point ownStart = fragment.atom(own.begin).position;
    const Point ownAlong = fragment.atom(own.end).position - ownStart;
    const auto laidFrom = [&](AtomIndex atom) {
        const Point start = molecule.atom(atom).position;
        const Point along = molecule.atom(molecule.bond(bond).otherEnd(atom)).position - start;
        Molecule laid = fragment;
        carry(laid, ownStart, start, angleOf(along) - angleOf(ownAlong),
              std::max(length(along), mergingDistance) / length(ownAlong));
        return laid;
    };
    const auto cost = [&](const Molecule& laid) {
        if (towards) {
            return distance(centreOf(laid, allAtoms(laid)), *towards);
        }
        double sum = 0;
        for (const Atom& atom : laid.atoms()) {
            sum += crowding(molecule, atom.position);
        }
        return sum;
    };
    const Molecule left = laidFrom(molecule.bond(bond).begin);
    const Molecule right = laidFrom(molecule.bond(bond).end);
    weld(molecule, cost(left) <= cost(right) ? left : right);
}

} // namespace locant::edit
