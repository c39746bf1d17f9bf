#include "edit/transform.h"

#include "molecule/hidden_atoms.h"
#include "molecule/parts.h"

#include <algorithm>
#include <numeric>

namespace locant::edit {
namespace {

/// Leaves room for the labels of both structures.
constexpr double gapBetweenStructures = 2;

Box boxRound(const std::vector<Point>& points) {
    Box box = points.empty() ? Box{} : Box{points.front(), points.front()};
    for (const Point point : points) {
        box.least = {std::min(box.least.x, point.x), std::min(box.least.y, point.y)};
        box.most = {std::max(box.most.x, point.x), std::max(box.most.y, point.y)};
    }
    return box;
}

std::vector<Point> visiblePlaces(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    std::vector<Point> places;
    for (const AtomIndex atom : atoms) {
        if (!hidden[atom]) {
            places.push_back(molecule.atom(atom).position);
        }
    }
    return places;
}

Point vectorOf(Axis axis) {
    return axis == Axis::Horizontal ? Point{1, 0} : Point{0, 1};
}

void shift(Molecule& molecule, const std::vector<AtomIndex>& atoms, Point by) {
    // Rounding alone must not count as a change.
    if (length(by) > 1e-9) {
        transform(molecule, atoms, [by](Point point) { return point + by; });
    }
}

/// The one single bond by which these atoms hang from the rest, if they do.
BondIndex hingeOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    const std::vector<bool> inside = marked(molecule, atoms);
    std::vector<BondIndex> crossing;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (inside[molecule.bond(bond).begin] != inside[molecule.bond(bond).end]) {
            crossing.push_back(bond);
        }
    }
    const bool hangs = crossing.size() == 1 && molecule.bond(crossing[0]).valence() == 1;
    return hangs ? crossing[0] : noBond;
}

/// A connected structure and the stretch that it covers along an axis.
struct Extent {
    std::vector<AtomIndex> atoms;
    double start = 0;
    double end = 0;
};

std::vector<Extent> extentsOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
                              Axis axis) {
    const std::vector<bool> chosen = marked(molecule, structuresWith(molecule, atoms).atoms);
    std::vector<Extent> extents;
    for (std::vector<AtomIndex>& part : connectedParts(molecule)) {
        if (chosen[part.front()]) {
            const Box box = boundsOf(molecule, part);
            extents.push_back(
                {std::move(part), dot(box.least, vectorOf(axis)), dot(box.most, vectorOf(axis))});
        }
    }
    return extents;
}

} // namespace

std::vector<AtomIndex> allAtoms(const Molecule& molecule) {
    std::vector<AtomIndex> atoms(molecule.atomCount());
    std::iota(atoms.begin(), atoms.end(), 0);
    return atoms;
}

Box boundsOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    return boxRound(visiblePlaces(molecule, atoms));
}

Box boundsOf(const Document& document, const Selection& selection) {
    std::vector<Point> places =
        visiblePlaces(document.molecule, atomsOf(document.molecule, selection));
    for (const int stroke : selection.strokes) {
        for (const InkPoint& point : document.ink[stroke]) {
            places.push_back(point.position);
        }
    }
    return boxRound(places);
}

void transform(Molecule& molecule, const std::vector<AtomIndex>& atoms, const Mapping& mapping) {
    for (const AtomIndex atom : atoms) {
        molecule.atom(atom).position = mapping(molecule.atom(atom).position);
    }
}

void transform(Document& document, const Selection& selection, const Mapping& mapping) {
    transform(document.molecule, atomsOf(document.molecule, selection), mapping);
    for (const int stroke : selection.strokes) {
        for (InkPoint& point : document.ink[stroke]) {
            point.position = mapping(point.position);
        }
    }
}

void flip(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis) {
    std::vector<AtomIndex> turned = atoms;
    Point origin;
    Point normal = vectorOf(axis);
    if (const BondIndex hinge = hingeOf(molecule, atoms); hinge != noBond) {
        origin = molecule.atom(molecule.bond(hinge).begin).position;
        normal = perpendicular(unit(molecule.atom(molecule.bond(hinge).end).position - origin));
    } else {
        turned = structuresWith(molecule, atoms).atoms;
        origin = boundsOf(molecule, turned).centre();
    }
    bool moved = false;
    transform(molecule, turned, [&](Point point) {
        const double height = dot(point - origin, normal);
        const bool onMirror = std::abs(height) < 1e-9;
        moved = moved || !onMirror;
        return onMirror ? point : point - normal * (2 * height);
    });
    const std::vector<bool> isTurned = marked(molecule, turned);
    for (BondIndex index = 0; moved && index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (isTurned[bond.begin] && (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed)) {
            bond.wedge = bond.wedge == Wedge::Solid ? Wedge::Hashed : Wedge::Solid;
        }
    }
}

void align(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis, double edge) {
    const Box all = boundsOf(molecule, structuresWith(molecule, atoms).atoms);
    const double line = dot(all.least + (all.most - all.least) * edge, vectorOf(axis));
    for (const Extent& extent : extentsOf(molecule, atoms, axis)) {
        const double own = extent.start + (extent.end - extent.start) * edge;
        shift(molecule, extent.atoms, vectorOf(axis) * (line - own));
    }
}

void spaceEvenly(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis) {
    std::vector<Extent> extents = extentsOf(molecule, atoms, axis);
    if (extents.size() < 2) {
        return;
    }
    std::ranges::stable_sort(extents, {}, [](const Extent& e) { return e.start + e.end; });
    double spare = extents.back().end - extents.front().start;
    for (const Extent& extent : extents) {
        spare -= extent.end - extent.start;
    }
    const double gap =
        std::max(spare / static_cast<double>(extents.size() - 1), gapBetweenStructures);
    double next = extents.front().start;
    for (const Extent& extent : extents) {
        shift(molecule, extent.atoms, vectorOf(axis) * (next - extent.start));
        next += extent.end - extent.start + gap;
    }
}

Point placeBeside(const Document& document, const Molecule& addition) {
    const Box there = boundsOf(document, everything(document));
    const Box own = boundsOf(addition, allAtoms(addition));
    return {there.most.x + gapBetweenStructures + (own.most.x - own.least.x) / 2, there.centre().y};
}

std::vector<AtomIndex> insert(Molecule& molecule, const Molecule& addition, Point centre) {
    std::vector<AtomIndex> atoms(addition.atomCount());
    std::iota(atoms.begin(), atoms.end(), molecule.append(addition));
    shift(molecule, atoms, centre - boundsOf(molecule, atoms).centre());
    return atoms;
}

} // namespace locant::edit
