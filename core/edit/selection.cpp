#include "edit/selection.h"

#include "edit/atoms.h"
#include "edit/multiple_groups.h"
#include "molecule/hidden_atoms.h"
#include "molecule/parts.h"
#include "page/geometry.h"
#include "page/scheme.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <set>

namespace locant::edit {
namespace {

using Indices = std::vector<int>;

template <typename Item>
void eraseAt(std::vector<Item>& items, const Indices& risingPlaces) {
    std::for_each(risingPlaces.rbegin(), risingPlaces.rend(),
                  [&](int place) { items.erase(items.begin() + place); });
}

/// The points that an outline must surround to take the object.
std::vector<Point> telltalePoints(const PageObject& object, const PageStyle& style) {
    if (const auto* arrow = object.as<Arrow>()) {
        return {arrow->tail, arrow->tip};
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return flattened(*curve);
    }
    if (const auto* figure = object.as<Figure>()) {
        return figure->points;
    }
    return {objectBounds(object, style).centre()};
}

Indices firstIndices(std::size_t count) {
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

template <typename SetOperation>
Selection combined(const Selection& first, const Selection& second, SetOperation operation) {
    Selection result;
    for (const auto list : {&Selection::atoms, &Selection::bonds, &Selection::strokes,
                            &Selection::objects, &Selection::brackets}) {
        operation(first.*list, second.*list, std::back_inserter(result.*list));
    }
    return result;
}

} // namespace

bool encloses(const std::vector<Point>& outline, Point point) {
    bool inside = false;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i];
        const Point to = outline[(i + 1) % outline.size()];
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y)) {
            inside = !inside;
        }
    }
    return inside;
}

Selection selectionOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    const Indices shownAt = shownAtoms(molecule);
    std::vector<bool> chosen(molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        chosen[shownAt[atom]] = true;
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        chosen[atom] = chosen[shownAt[atom]];
    }
    Selection selection;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (chosen[atom]) {
            selection.atoms.push_back(atom);
        }
    }
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (chosen[molecule.bond(bond).begin] && chosen[molecule.bond(bond).end]) {
            selection.bonds.push_back(bond);
        }
    }
    return selection;
}

Selection selectionOf(const Molecule& molecule, Target target) {
    if (target.isAtom()) {
        return selectionOf(molecule, Indices{target.atom});
    }
    return target.isBond() ? Selection{.bonds = {target.bond}} : Selection{};
}

Selection everything(const Document& document) {
    return {firstIndices(document.molecule.atomCount()),
            firstIndices(document.molecule.bondCount()), firstIndices(document.ink.size()),
            firstIndices(document.objects.size())};
}

Selection structuresWith(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    std::vector<bool> seen = marked(molecule, atoms);
    Indices reached = atoms;
    const auto reach = [&](AtomIndex atom) {
        if (!seen[atom]) {
            seen[atom] = true;
            reached.push_back(atom);
        }
    };
    for (std::size_t next = 0; next < reached.size();) {
        for (; next < reached.size(); ++next) {
            for (const Neighbour& neighbour : molecule.neighbours(reached[next])) {
                reach(neighbour.atom);
            }
        }
        // A bond to the middle of a ring joins as any other does.
        for (const AtomGroup& group : molecule.groups) {
            if (group.isAttachment() &&
                std::ranges::any_of(group.atoms, [&](AtomIndex at) { return bool(seen[at]); })) {
                std::ranges::for_each(group.atoms, reach);
            }
        }
    }
    return selectionOf(molecule, reached);
}

Selection enclosedBy(const Document& document, const std::vector<Point>& outline) {
    const Molecule& molecule = document.molecule;
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    Indices atoms;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!hidden[atom] && encloses(outline, molecule.atom(atom).position)) {
            atoms.push_back(atom);
        }
    }
    Selection selection = selectionOf(molecule, atoms);
    for (const int stroke : firstIndices(document.ink.size())) {
        if (std::ranges::all_of(document.ink[stroke], [&](const InkPoint& point) {
                return encloses(outline, point.position);
            })) {
            selection.strokes.push_back(stroke);
        }
    }
    const PageStyle style = document.styleOrDefault();
    for (const ObjectIndex object : firstIndices(document.objects.size())) {
        if (std::ranges::all_of(telltalePoints(document.objects[object], style),
                                [&](Point point) { return encloses(outline, point); })) {
            selection.objects.push_back(object);
        }
    }
    return selection;
}

Selection united(const Selection& first, const Selection& second) {
    return combined(first, second, std::ranges::set_union);
}

Selection without(const Selection& whole, const Selection& part) {
    return combined(whole, part, std::ranges::set_difference);
}

bool includes(const Selection& whole, const Selection& part) {
    return without(part, whole).empty();
}

Selection withBonds(const Molecule& molecule, const Selection& selection) {
    const std::vector<bool> chosen = marked(molecule, selection.atoms);
    Selection touching;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (chosen[molecule.bond(bond).begin] || chosen[molecule.bond(bond).end]) {
            touching.bonds.push_back(bond);
        }
    }
    return united(selection, touching);
}

std::vector<AtomIndex> atomsOf(const Molecule& molecule, const Selection& selection) {
    Indices atoms = selection.atoms;
    for (const BondIndex bond : selection.bonds) {
        atoms.push_back(molecule.bond(bond).begin);
        atoms.push_back(molecule.bond(bond).end);
    }
    for (const int bracket : selection.brackets) {
        const Indices& members = molecule.groups[bracket].atoms;
        atoms.insert(atoms.end(), members.begin(), members.end());
    }
    return selectionOf(molecule, atoms).atoms;
}

Selection withGroupmates(const Document& document, const Selection& selection) {
    const Molecule& molecule = document.molecule;
    std::set<int> ids;
    for (const AtomIndex atom : atomsOf(molecule, selection)) {
        ids.insert(molecule.atom(atom).marks->groupId);
    }
    for (const ObjectIndex object : selection.objects) {
        ids.insert(document.objects[object].groupId);
    }
    ids.erase(0);
    if (ids.empty()) {
        return selection;
    }
    Indices atoms = firstIndices(molecule.atomCount());
    std::erase_if(atoms,
                  [&](AtomIndex at) { return !ids.contains(molecule.atom(at).marks->groupId); });
    Selection mates = structuresWith(molecule, atoms);
    mates.objects = firstIndices(document.objects.size());
    std::erase_if(mates.objects,
                  [&](ObjectIndex at) { return !ids.contains(document.objects[at].groupId); });
    return united(selection, mates);
}

Selection withFollowers(const Document& document, const Selection& selection) {
    const Indices atoms = atomsOf(document.molecule, selection);
    return united(selection, {.objects = followersOf(document, atoms, selection.objects)});
}

Document excerpt(const Document& document, const Selection& selection) {
    Document part{.molecule = extracted(document.molecule, atomsOf(document.molecule, selection)),
                  .style = document.style};
    for (const int stroke : selection.strokes) {
        part.ink.push_back(document.ink[stroke]);
    }
    for (const ObjectIndex object : selection.objects) {
        part.objects.push_back(document.objects[object]);
    }
    return part;
}

void erase(Document& document, const Selection& selection) {
    eraseAt(document.ink, selection.strokes);
    eraseAt(document.objects, selection.objects);

    Molecule& molecule = document.molecule;
    const Selection doomed = openMultipleGroups(molecule, selection);
    eraseAt(molecule.groups, doomed.brackets);
    Indices atoms = selectionOf(molecule, doomed.atoms).atoms;
    const Indices bonds = withBonds(molecule, {atoms, doomed.bonds}).bonds;
    const Indices bereft = atomsOf(molecule, {.bonds = bonds});
    molecule.removeBonds(bonds);
    for (const AtomIndex atom : bereft) {
        Atom& left = molecule.atom(atom);
        releaseHydrogens(left);
        if (molecule.degree(atom) == 0 &&
            (isPlainCarbon(left) || left.placeholder == Placeholder::MultiCentre)) {
            atoms.push_back(atom);
        }
    }
    molecule.removeAtoms(atoms);
    closeMultipleGroups(molecule);
}

} // namespace locant::edit
