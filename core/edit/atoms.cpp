#include "edit/atoms.h"

#include "edit/bonds.h"
#include "edit/groups.h"
#include "edit/multiple_groups.h"
#include "edit/queries.h"
#include "edit/room.h"

#include <algorithm>
#include <cctype>
#include <cstdlib>

namespace locant::edit {
namespace {

constexpr int greatestCharge = 8;

/// The most used first.
std::vector<int> labellingIsotopes(Element element) {
    switch (element) {
    case Element::H:
        return {2, 3};
    case Element::B:
        return {10, 11};
    case Element::C:
        return {13, 14, 11};
    case Element::N:
        return {15, 13};
    case Element::O:
        return {18, 17, 15};
    case Element::F:
        return {18};
    case Element::P:
        return {32, 33};
    case Element::S:
        return {35, 34};
    case Element::Cl:
        return {37, 35, 36};
    case Element::Br:
        return {81, 79};
    case Element::I:
        return {125, 131, 123};
    default:
        return {};
    }
}

/// Null for a placeholder.
Atom* openedAtom(Molecule& molecule, AtomIndex index) {
    if (molecule.atom(index).placeholder != Placeholder::None) {
        return nullptr;
    }
    expandGroups(molecule, {index});
    return &molecule.atom(index);
}

std::string numberAbove(int least, int number) {
    return number > least ? std::to_string(number) : "";
}

} // namespace

bool isPlainCarbon(const Atom& atom) {
    return atom == Atom{.position = atom.position,
                        .marks = AtomMarks{.colour = atom.marks->colour,
                                           .highlight = atom.marks->highlight,
                                           .groupId = atom.marks->groupId}};
}

void releaseHydrogens(Atom& atom) {
    if (!isMetal(atom.element)) {
        atom.fixedHydrogens.reset();
    }
}

AtomLabel labelFor(const Atom& atom) {
    AtomLabel label;
    label.fragment.addAtom(atom);
    return label;
}

void setLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label) {
    atom = openMultipleGroups(molecule, {.atoms = {atom}}).atoms.front();
    expandIfOverbonded(molecule, applyAtomLabel(molecule, atom, label));
    closeMultipleGroups(molecule);
}

void typeLabel(Molecule& molecule, AtomIndex atom, std::string_view text) {
    if (const std::optional<AtomQuery> list = readAtomList(text)) {
        setAtomQuery(molecule, atom, *list);
        return;
    }
    AtomLabel label = locant::labelFor(molecule, atom, text);
    if (label.kind == LabelKind::Text && !text.empty()) {
        // "cl" is surely chlorine, but "nu" stays as it was typed.
        std::string capitalised(text);
        capitalised[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
        if (AtomLabel other = locant::labelFor(molecule, atom, capitalised);
            other.kind != LabelKind::Text) {
            label = std::move(other);
        }
    }
    setLabel(molecule, atom, label);
}

std::string labelText(const Molecule& molecule, AtomIndex index) {
    if (const Abbreviation* group = groupAt(molecule, index)) {
        return group->label;
    }
    const Atom& atom = molecule.atom(index);
    if (atom.placeholder == Placeholder::RGroup) {
        return atom.marks->label.empty() ? "R" + numberAbove(0, atom.rGroupNumber)
                                         : atom.marks->label;
    }
    if (atom.placeholder == Placeholder::Query) {
        return queryLabel(*atom.marks->query);
    }
    std::string text = numberAbove(0, atom.isotope) + std::string(symbolOf(atom.element));
    if (const int hydrogens = atom.fixedHydrogens.value_or(0); hydrogens > 0) {
        text += "H" + numberAbove(1, hydrogens);
    }
    return text + std::string(std::abs(atom.charge), atom.charge > 0 ? '+' : '-');
}

void makeRGroup(Molecule& molecule, AtomIndex atom) {
    int number = molecule.atom(atom).rGroupNumber + 1;
    while (molecule.atom(atom).placeholder != Placeholder::RGroup &&
           std::ranges::count(molecule.atoms(), number, &Atom::rGroupNumber) > 0) {
        ++number;
    }
    setLabel(molecule, atom,
             labelFor({.element = Element::None,
                       .placeholder = Placeholder::RGroup,
                       .rGroupNumber = number}));
}

void addOxo(Molecule& molecule, AtomIndex atom) {
    const double angle = sproutAngle(molecule, atom, BondOrder::Double);
    const AtomIndex oxygen = sproutNewAtom(molecule, atom, angle, {BondOrder::Double});
    molecule.atom(oxygen).element = Element::O;
}

void toggleAttachmentPoint(Molecule& molecule, AtomIndex atom) {
    std::vector<AtomIndex> near{atom};
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        near.push_back(neighbour.atom);
    }
    for (const AtomIndex other : near) {
        if (molecule.atom(other).placeholder == Placeholder::AttachmentPoint) {
            molecule.removeAtoms({other});
            return;
        }
    }
    Atom& end = molecule.atom(sproutNewAtom(molecule, atom, sproutAngle(molecule, atom)));
    end.element = Element::None;
    end.placeholder = Placeholder::AttachmentPoint;
}

void changeCharge(Molecule& molecule, AtomIndex atom, int change) {
    if (Atom* opened = openedAtom(molecule, atom)) {
        opened->charge = std::clamp(opened->charge + change, -greatestCharge, greatestCharge);
        releaseHydrogens(*opened);
    }
}

void cycleRadical(Molecule& molecule, AtomIndex atom) {
    if (Atom* opened = openedAtom(molecule, atom)) {
        opened->radicalElectrons = (opened->radicalElectrons + 1) % 3;
        releaseHydrogens(*opened);
    }
}

bool cycleIsotope(Molecule& molecule, AtomIndex atom) {
    const std::vector<int> isotopes = labellingIsotopes(molecule.atom(atom).element);
    if (isotopes.empty()) {
        return false;
    }
    if (Atom* opened = openedAtom(molecule, atom)) {
        const auto now = std::ranges::find(isotopes, opened->isotope);
        const auto next = now == isotopes.end() ? isotopes.begin() : now + 1;
        opened->isotope = next == isotopes.end() ? 0 : *next;
    }
    return true;
}

} // namespace locant::edit
