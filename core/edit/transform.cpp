#include "edit/transform.h"

#include "molecule/hidden_atoms.h"
#include "molecule/projections.h"
#include "page/geometry.h"
#include "page/scheme.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

namespace locant::edit {
namespace {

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

/// The chairs and Haworth rings among these atoms that show a configuration.
std::vector<Projection> tellingProjections(const Molecule& molecule,
                                           const std::vector<AtomIndex>& atoms) {
    std::vector<Projection> rings = projectionsIn(molecule);
    const std::vector<bool> chosen = marked(molecule, atoms);
    std::erase_if(rings, [&](const Projection& ring) {
        return !std::ranges::all_of(ring.atoms, [&](AtomIndex atom) { return chosen[atom]; }) ||
               projectedCentres(molecule, ring).empty();
    });
    return rings;
}

void mirror(Molecule& molecule, const std::vector<AtomIndex>& atoms, Point origin, Point normal) {
    // Turning a projection over brings its rear to the front. Unless that is then the lower edge,
    // it takes a mark to say so.
    for (const Projection& ring : tellingProjections(molecule, atoms)) {
        if (ring.marked || normal.x != 0) {
            markAsFront(molecule, ring, edgeOf(molecule, ring, false));
        }
    }
    bool moved = false;
    transform(molecule, atoms, [&](Point point) {
        const double height = dot(point - origin, normal);
        const bool onMirror = std::abs(height) < 1e-9;
        moved = moved || !onMirror;
        return onMirror ? point : point - normal * (2 * height);
    });
    const std::vector<bool> isTurned = marked(molecule, atoms);
    for (BondIndex index = 0; moved && index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (!isTurned[bond.begin]) {
            continue;
        }
        if (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed) {
            bond.wedge = bond.wedge == Wedge::Solid ? Wedge::Hashed : Wedge::Solid;
        }
        if (bond.side == DoubleBondSide::Left || bond.side == DoubleBondSide::Right) {
            bond.side =
                bond.side == DoubleBondSide::Left ? DoubleBondSide::Right : DoubleBondSide::Left;
        }
    }
}

/// The selection with its followers, other than captions.
Selection withTurningFollowers(const Document& document, const Selection& selection) {
    Selection ofAtoms = withFollowers(document, {selection.atoms, selection.bonds});
    std::erase_if(ofAtoms.objects,
                  [&](ObjectIndex index) { return document.objects[index].as<TextBlock>(); });
    return united(united(selection, ofAtoms),
                  withFollowers(document, {.objects = selection.objects}));
}

void turnText(TextBlock& text, const PageStyle& style, double angle, double scale) {
    constexpr double smallestFont = 2;
    constexpr double largestFont = 288;
    text.angle = std::remainder(text.angle + angle, 2 * std::numbers::pi);
    text.angle = std::abs(text.angle) < 1e-6 ? 0 : text.angle;
    for (TextRun& run : text.runs) {
        if (scale != 1) {
            const double size = (run.font.size > 0 ? run.font.size : style.textSize) * scale;
            run.font.size = std::clamp(std::round(size * 2) / 2, smallestFont, largestFont);
        }
    }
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
    const PageStyle style = document.styleOrDefault();
    for (const ObjectIndex object : selection.objects) {
        if (const locant::Box box = objectBounds(document.objects[object], style); !box.empty()) {
            places.insert(places.end(), {{box.left, box.top}, {box.right, box.bottom}});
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
    const PageStyle style = document.styleOrDefault();
    for (const ObjectIndex object : selection.objects) {
        transformObject(document.objects[object], mapping, style);
    }
}

void move(Document& document, const Selection& selection, Point way) {
    // Rounding alone must not count as a change.
    if (length(way) <= 1e-9) {
        return;
    }
    Selection rest = selection;
    for (const ObjectIndex object : std::exchange(rest.objects, {})) {
        moveObject(document.objects[object], way);
    }
    transform(document, rest, [way](Point point) { return point + way; });
}

void markFronts(Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    for (const Projection& ring : tellingProjections(molecule, atoms)) {
        if (!ring.marked) {
            markAsFront(molecule, ring, edgeOf(molecule, ring, true));
        }
    }
}

void turn(Document& document, const Selection& selection, Point centre, double angle,
          double scale) {
    const auto mapping = [=](Point point) {
        return centre + rotated(point - centre, angle) * scale;
    };
    const bool onlyText = selection == Selection{.objects = selection.objects} &&
                          std::ranges::all_of(selection.objects, [&](ObjectIndex index) {
                              return document.objects[index].as<TextBlock>() != nullptr;
                          });
    if (!onlyText) {
        if (angle != 0) {
            markFronts(document.molecule, atomsOf(document.molecule, selection));
        }
        transform(document, withTurningFollowers(document, selection), mapping);
        return;
    }
    for (const ObjectIndex index : selection.objects) {
        TextBlock& text = *document.objects[index].as<TextBlock>();
        text.position = mapping(text.position);
        turnText(text, document.styleOrDefault(), angle, scale);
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
    mirror(molecule, turned, origin, normal);
}

void flip(Document& document, const Selection& selection, Axis axis) {
    Molecule& molecule = document.molecule;
    const std::vector<AtomIndex> atoms = atomsOf(molecule, selection);
    if (selection.objects.empty() && hingeOf(molecule, atoms) != noBond) {
        flip(molecule, atoms, axis);
        return;
    }
    Selection whole = structuresWith(molecule, atoms);
    whole.objects = selection.objects;
    const Point origin = boundsOf(document, whole).centre();
    const Point normal = vectorOf(axis);
    const Selection turned = axis == Axis::Horizontal ? withFollowers(document, whole)
                                                      : withTurningFollowers(document, whole);
    mirror(molecule, whole.atoms, origin, normal);
    transform(document, {.objects = turned.objects},
              [&](Point point) { return point - normal * (2 * dot(point - origin, normal)); });
}

Point placeBeside(const Document& document, const Molecule& addition) {
    return placeBeside(document, Document{.molecule = addition});
}

std::vector<AtomIndex> insert(Molecule& molecule, const Molecule& addition, Point centre) {
    std::vector<AtomIndex> atoms(addition.atomCount());
    std::iota(atoms.begin(), atoms.end(), molecule.append(addition));
    shift(molecule, atoms, centre - boundsOf(molecule, atoms).centre());
    return atoms;
}

Selection insert(Document& document, Document addition, std::optional<Point> centre) {
    if (centre) {
        movePage(addition, *centre - boundsOf(addition, everything(addition)).centre());
    }
    const Selection before = everything(document);
    appendPage(document, addition);
    return without(everything(document), before);
}

Selection replace(Document& document, const std::vector<AtomIndex>& atoms, Document addition) {
    const Box former = boundsOf(document.molecule, atoms);
    const Selection followers = withFollowers(document, {.atoms = atoms});
    document.molecule.removeAtoms(atoms);
    if (addition.isBlank()) {
        return {};
    }
    const Point centre = atoms.empty() ? placeBeside(document, addition) : former.centre();
    const Selection added = insert(document, std::move(addition), centre);
    for (const ObjectIndex index : followers.objects) {
        if (document.objects[index].as<TextBlock>()) {
            moveObject(document.objects[index],
                       {0, boundsOf(document, added).most.y - former.most.y});
        }
    }
    return added;
}

Point placeBeside(const Document& document, const Document& addition) {
    const Box there = boundsOf(document, everything(document));
    const Box own = boundsOf(addition, everything(addition));
    const Point half = (own.most - own.least) / 2;
    // Beside another scheme, it would read as one more product.
    if (std::ranges::any_of(addition.objects,
                            [](const auto& it) { return it.template as<Arrow>(); })) {
        return {there.least.x + half.x, there.most.y + 2 * gapBetweenStructures + half.y};
    }
    return {there.most.x + gapBetweenStructures + half.x, there.centre().y};
}

} // namespace locant::edit
