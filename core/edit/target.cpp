#include "edit/target.h"

#include "molecule/hidden_atoms.h"
#include "page/geometry.h"

#include <algorithm>

namespace locant::edit {
namespace {

/// False for a bond between two copies of a multiple group.
bool leavesItsGroup(const Molecule& molecule, const Bond& bond) {
    return std::ranges::none_of(molecule.groups, [&](const AtomGroup& group) {
        return group.kind == AtomGroup::Kind::Multiple &&
               std::ranges::count(group.atoms, bond.begin) > 0 &&
               std::ranges::count(group.atoms, bond.end) > 0;
    });
}

} // namespace

std::vector<bool> marked(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    std::vector<bool> marks(molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        marks[atom] = true;
    }
    return marks;
}

AtomIndex atomNear(const Molecule& molecule, Point point, double reach) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    AtomIndex nearest = noAtom;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const double gap = distance(point, molecule.atom(atom).position);
        if (gap < reach && !hidden[atom]) {
            reach = gap;
            nearest = atom;
        }
    }
    return nearest;
}

Target targetAt(const Molecule& molecule, Point point, double reach) {
    Target target{.atom = atomNear(molecule, point, reach)};
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    const std::vector<AtomIndex> shownAt = shownAtoms(molecule);
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        // The bond that leaves a multiple group does so from a hidden copy.
        if (shownAt[bond.begin] == shownAt[bond.end] || (hidden[bond.begin] && hidden[bond.end]) ||
            ((hidden[bond.begin] || hidden[bond.end]) && !leavesItsGroup(molecule, bond))) {
            continue;
        }
        const Point from = molecule.atom(shownAt[bond.begin]).position;
        const Point to = molecule.atom(shownAt[bond.end]).position;
        if (target.isAtom()) {
            // The middle of a bond stays within reach however short the bond is.
            if (distance(point, (from + to) / 2) * 2 <
                distance(point, molecule.atom(target.atom).position)) {
                return {.bond = index};
            }
        } else if (const double gap = distanceToSegment(point, from, to); gap < reach) {
            reach = gap;
            target.bond = index;
        }
    }
    return target;
}

std::vector<int> strokesNear(const std::vector<Stroke>& ink, Point point, double reach) {
    std::vector<int> near;
    for (std::size_t index = 0; index < ink.size(); ++index) {
        const Stroke& stroke = ink[index];
        for (std::size_t i = 0; i < stroke.size(); ++i) {
            const Point before = stroke[i > 0 ? i - 1 : 0].position;
            if (distanceToSegment(point, before, stroke[i].position) < reach) {
                near.push_back(static_cast<int>(index));
                break;
            }
        }
    }
    return near;
}

ObjectIndex objectNear(const Document& document, Point point, double reach) {
    const PageStyle style = document.styleOrDefault();
    ObjectIndex nearest = noObject;
    double least = reach;
    for (ObjectIndex index = 0; index < std::ssize(document.objects); ++index) {
        const PageObject& object = document.objects[index];
        double gap = distanceToObject(object, point, style);
        // What lies on a filled figure is easier to hit than the figure.
        if (const auto* figure = object.as<Figure>(); figure && figure->fill && gap < reach) {
            gap = reach;
        }
        if (gap <= least) {
            least = gap;
            nearest = index;
        }
    }
    return nearest;
}

} // namespace locant::edit
