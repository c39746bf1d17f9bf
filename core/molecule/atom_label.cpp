#include "molecule/atom_label.h"

#include "molecule/groups.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// Takes up to three digits from the front of `text`.
std::optional<int> takeNumber(std::string_view& text) {
    std::optional<int> number;
    for (int digits = 0; digits < 3 && !text.empty() && text[0] >= '0' && text[0] <= '9';
         ++digits) {
        number = number.value_or(0) * 10 + (text[0] - '0');
        text.remove_prefix(1);
    }
    return number;
}

std::optional<int> takeHydrogens(std::string_view& text) {
    if (!text.starts_with('H') || (text.size() > 1 && text[1] >= 'a' && text[1] <= 'z')) {
        return std::nullopt;
    }
    text.remove_prefix(1);
    if (text.empty() || text[0] < '0' || text[0] > '9') {
        return 1;
    }
    const int count = text[0] - '0';
    text.remove_prefix(1);
    return count;
}

/// "+", "--", "2+" or "+2".
std::optional<int> chargeOf(std::string_view text) {
    if (text.empty()) {
        return 0;
    }
    std::optional<int> size = takeNumber(text);
    if (!text.starts_with('+') && !text.starts_with('-')) {
        return std::nullopt;
    }
    const char sign = text[0];
    const std::size_t signs = std::min(text.find_first_not_of(sign), text.size());
    text.remove_prefix(signs);
    size = size ? size : takeNumber(text);
    const int charge = size.value_or(static_cast<int>(signs));
    if (!text.empty() || (size && signs > 1) || charge > 8) {
        return std::nullopt;
    }
    return sign == '+' ? charge : -charge;
}

AtomLabel labelOf(const Atom& atom, std::optional<int> hydrogens = std::nullopt) {
    AtomLabel label{.writtenHydrogens = hydrogens};
    label.fragment.addAtom(atom);
    label.fragment.hasLayout = true;
    return label;
}

std::optional<AtomLabel> readPlaceholder(std::string_view text) {
    if (text == "*") {
        return labelOf({.element = Element::None, .placeholder = Placeholder::AttachmentPoint});
    }
    if (!text.starts_with('R')) {
        return std::nullopt;
    }
    text.remove_prefix(1);
    const Atom atom{.element = Element::None,
                    .placeholder = Placeholder::RGroup,
                    .rGroupNumber = takeNumber(text).value_or(0)};
    return text.empty() ? std::optional(labelOf(atom)) : std::nullopt;
}

std::optional<AtomLabel> readSingleAtom(std::string_view text) {
    if (text == "D" || text == "T") {
        return labelOf({.element = Element::H, .isotope = text == "D" ? 2 : 3});
    }
    const bool hydrogensLead =
        text.starts_with('H') && std::ranges::any_of(text.substr(1), [](char letter) {
            return letter >= 'A' && letter <= 'Z';
        });
    std::optional<int> hydrogens = hydrogensLead ? takeHydrogens(text) : std::nullopt;
    const int isotope = takeNumber(text).value_or(0);
    const std::size_t size = text.size() > 1 && text[1] >= 'a' && text[1] <= 'z' ? 2 : 1;
    const std::optional<Element> element = elementWithSymbol(text.substr(0, size));
    if (!element || (isotope != 0 && isotope < atomicNumber(*element))) {
        return std::nullopt;
    }
    text.remove_prefix(size);
    hydrogens = hydrogens ? hydrogens : takeHydrogens(text);
    const std::optional<int> charge = chargeOf(text);
    if (!charge) {
        return std::nullopt;
    }
    return labelOf({.element = *element, .charge = *charge, .isotope = isotope}, hydrogens);
}

bool isAlsoGroup(std::string_view symbol) {
    return symbol == "Ac" || symbol == "Pr" || symbol == "Ts";
}

} // namespace

std::optional<AtomLabel> readAtomLabel(std::string_view text) {
    if (std::optional<AtomLabel> placeholder = readPlaceholder(text)) {
        return placeholder;
    }
    if (std::optional<AtomLabel> atom = readSingleAtom(text); atom && !isAlsoGroup(text)) {
        return atom;
    }
    std::optional<Group> group = readGroup(text);
    if (!group) {
        return std::nullopt;
    }
    layOutGroup(group->atoms);
    return AtomLabel{std::move(group->atoms), std::move(group->label)};
}

std::optional<AtomLabel> interpretLabel(std::string_view text, std::span<const LabelBond> bonds) {
    std::optional<AtomLabel> label = readAtomLabel(text);
    if (label) {
        label->attachments.assign(bonds.size(), 0);
    }
    return label;
}

AtomLabel textLabel(std::string_view text) {
    AtomLabel label = labelOf(
        {.element = Element::None, .placeholder = Placeholder::RGroup, .label = std::string(text)});
    label.kind = LabelKind::Text;
    return label;
}

std::vector<LabelBond> labelBondsOf(const Molecule& molecule, AtomIndex atom) {
    std::vector<LabelBond> bonds;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        bonds.push_back({molecule.bond(neighbour.bond).order,
                         molecule.atom(neighbour.atom).position - molecule.atom(atom).position});
    }
    return bonds;
}

AtomLabel labelFor(const Molecule& molecule, AtomIndex atom, std::string_view text) {
    return interpretLabel(text, labelBondsOf(molecule, atom)).value_or(textLabel(text));
}

AtomIndex applyAtomLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label) {
    const auto former =
        std::ranges::find_if(molecule.abbreviations,
                             [atom](const Abbreviation& group) { return group.atoms[0] == atom; });
    if (former != molecule.abbreviations.end()) {
        const std::vector<AtomIndex> hidden(former->atoms.begin() + 1, former->atoms.end());
        molecule.abbreviations.erase(former);
        atom = molecule.removeAtoms(hidden)[atom];
    }

    const Point origin = molecule.atom(atom).position;
    const double heading = freestAngle(molecule, atom);
    std::vector<AtomIndex> atoms{atom};
    for (AtomIndex index = 1; index < label.fragment.atomCount(); ++index) {
        atoms.push_back(molecule.addAtom({}));
    }
    for (AtomIndex index = 0; index < label.fragment.atomCount(); ++index) {
        Atom& placed = molecule.atom(atoms[index]) = label.fragment.atom(index);
        placed.position = origin + rotated(placed.position, heading);
    }
    for (const Bond& bond : label.fragment.bonds()) {
        molecule.addBond(atoms[bond.begin], atoms[bond.end], bond.order);
    }
    if (label.writtenHydrogens) {
        setHydrogenCount(molecule, atom, *label.writtenHydrogens);
    }
    if (!label.abbreviation.empty()) {
        molecule.abbreviations.push_back({label.abbreviation, std::move(atoms)});
    }
    return atom;
}

} // namespace locant
