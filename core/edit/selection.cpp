#include "edit/selection.h"

#include "edit/atoms.h"
#include "molecule/hidden_atoms.h"
#include "molecule/parts.h"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace locant::edit {
namespace {

using Indices = std::vector<int>;

Indices firstIndices(std::size_t count) {
    Indices indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

template <typename SetOperation>
Selection combined(const Selection& first, const Selection& second, SetOperation operation) {
    Selection result;
    for (const auto list : {&Selection::atoms, &Selection::bonds, &Selection::strokes}) {
        operation(first.*list, second.*list, std::back_inserter(result.*list));
    }
    return result;
}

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

} // namespace

Selection selectionOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    std::vector<bool> chosen = marked(molecule, atoms);
    for (const Abbreviation& group : molecule.abbreviations) {
        if (std::ranges::any_of(group.atoms, [&](AtomIndex atom) { return bool(chosen[atom]); })) {
            for (const AtomIndex atom : group.atoms) {
                chosen[atom] = true;
            }
        }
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
            firstIndices(document.molecule.bondCount()), firstIndices(document.ink.size())};
}

Selection structuresWith(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    const std::vector<bool> chosen = marked(molecule, atoms);
    Indices reached;
    for (const Indices& part : connectedParts(molecule)) {
        if (std::ranges::any_of(part, [&](AtomIndex atom) { return chosen[atom]; })) {
            reached.insert(reached.end(), part.begin(), part.end());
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
    return selectionOf(molecule, atoms).atoms;
}

void erase(Document& document, const Selection& selection) {
    Molecule& molecule = document.molecule;
    Indices atoms = selectionOf(molecule, selection.atoms).atoms;
    const Indices bonds = withBonds(molecule, {atoms, selection.bonds}).bonds;
    const Indices bereft = atomsOf(molecule, {.bonds = bonds});
    molecule.removeBonds(bonds);
    for (const AtomIndex atom : bereft) {
        releaseHydrogens(molecule.atom(atom));
        if (molecule.degree(atom) == 0 && isPlainCarbon(molecule.atom(atom))) {
            atoms.push_back(atom);
        }
    }
    molecule.removeAtoms(atoms);
    int gone = 0;
    for (const int stroke : selection.strokes) {
        document.ink.erase(document.ink.begin() + stroke - gone++);
    }
}

} // namespace locant::edit
