#include "molecule/atom_label.h"

#include "molecule/groups.h"
#include "molecule/labels/abbreviations.h"
#include "molecule/labels/condensed.h"
#include "molecule/labels/tokens.h"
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
    label.kind = atom.element == Element::None ? LabelKind::Generic : LabelKind::Element;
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

AtomLabel genericLabel(std::string_view text) {
    AtomLabel label = textLabel(text);
    label.kind = LabelKind::Generic;
    return label;
}

/// Ar, Y and W are elements only where they have no bonds, and V and U also where they have many.
bool isGenericName(const std::string& text, std::size_t bonds) {
    if (text.empty() || labels::genericNameLength(text) != text.size() ||
        labels::pieceTable()->pieces.contains(text)) {
        return false;
    }
    return !elementWithSymbol(text) ||
           (text == "V" || text == "U" ? bonds > 0 && bonds < 4 : bonds > 0);
}

bool fitsItsBonds(const AtomLabel& label, std::span<const LabelBond> bonds) {
    Molecule bonded = label.fragment;
    for (const LabelBond& bond : bonds) {
        bonded.addBond(0, bonded.addAtom({}), bond.order);
    }
    const bool usual = !label.writtenHydrogens || isMetal(bonded.atom(0).element) ||
                       *label.writtenHydrogens == hydrogenCount(bonded, 0);
    return usual && !valenceFault(bonded, 0);
}

std::optional<AtomLabel> condensedLabel(std::string_view written, const std::string& text,
                                        std::span<const LabelBond> bonds) {
    std::vector<LabelBond> covalent;
    std::ranges::copy_if(bonds, std::back_inserter(covalent),
                         [](const LabelBond& bond) { return bond.order != BondOrder::Coordinate; });
    std::optional<labels::Condensed> read = labels::readCondensed(text, covalent);
    const bool fits = read.has_value();
    if (!read && (covalent.size() != 1 || covalent[0].order != BondOrder::Single)) {
        read = labels::readCondensed(text, std::vector<LabelBond>(1));
    }
    if (!read) {
        return std::nullopt;
    }
    AtomLabel label =
        read->piece.generic
            ? genericLabel(written)
            : AtomLabel{std::move(read->piece.atoms), read->label, {}, LabelKind::Group};
    label.fits = fits;
    // A ligand bonds through its first atom with a lone pair: the P of Ph3P, the C of CO.
    const std::vector<Atom>& atoms = label.fragment.atoms();
    const auto donor = std::ranges::find_if(
        atoms, [](const Atom& atom) { return atom.charge < 0 || groupOf(atom.element) > 14; });
    auto port = read->piece.ports.begin();
    for (std::size_t bond = 0; fits && label.kind == LabelKind::Group && bond < bonds.size();
         ++bond) {
        label.attachments.push_back(bonds[bond].order != BondOrder::Coordinate ? (port++)->atom
                                    : donor == atoms.end()
                                        ? 0
                                        : static_cast<AtomIndex>(donor - atoms.begin()));
    }
    return label;
}

std::optional<AtomLabel> meaningOf(std::string_view written, std::span<const LabelBond> bonds) {
    const std::string text = labels::plainLabel(written);
    if (std::optional<AtomLabel> placeholder = readPlaceholder(text)) {
        return placeholder;
    }
    if (isGenericName(text, bonds.size())) {
        return genericLabel(written);
    }
    // Amyl and naphthyl have one bond; americium and neptunium have none or many.
    const bool listed = labels::pieceTable()->pieces.contains(text);
    const bool named = isAlsoGroup(text)
                           ? bonds.size() < 3
                           : listed && (bonds.size() == 1 || !elementWithSymbol(text));
    if (std::optional<AtomLabel> atom = readSingleAtom(text); atom && !named) {
        atom->fits = fitsItsBonds(*atom, bonds);
        return atom;
    }
    if (text == "NC" && bonds.size() == 1 && unit(bonds[0].towards).x < -0.5) {
        // Only the side of its bond tells an isocyanide from a nitrile that is written backwards.
        return AtomLabel{labels::readPiece("*[N+]#[C-]")->atoms, text, {}, LabelKind::Group};
    }
    return condensedLabel(written, text, bonds);
}

} // namespace

std::optional<AtomLabel> readAtomLabel(std::string_view text) {
    const std::string plain = labels::plainLabel(text);
    if (std::optional<AtomLabel> placeholder = readPlaceholder(plain)) {
        return placeholder;
    }
    if (std::optional<AtomLabel> atom = readSingleAtom(plain); atom && !isAlsoGroup(plain)) {
        return atom;
    }
    std::optional<Group> group = readGroup(plain);
    if (!group) {
        return std::nullopt;
    }
    layOutGroup(group->atoms);
    return AtomLabel{std::move(group->atoms), std::move(group->label), {}, LabelKind::Group};
}

std::optional<AtomLabel> interpretLabel(std::string_view text, std::span<const LabelBond> bonds) {
    std::optional<AtomLabel> label = meaningOf(text, bonds);
    if (label) {
        label->attachments.resize(bonds.size(), 0);
        label->bonds.assign(bonds.begin(), bonds.end());
    }
    return label;
}

AtomLabel textLabel(std::string_view text) {
    AtomLabel label = labelOf({.element = Element::None,
                               .placeholder = Placeholder::RGroup,
                               .marks = AtomMarks{.label = std::string(text)}});
    label.kind = LabelKind::Text;
    return label;
}

AtomLabel labelFor(const Molecule& molecule, AtomIndex atom, std::string_view text) {
    std::vector<LabelBond> bonds = labelBondsOf(molecule, atom);
    // A substituent is typed from its first atom on, whichever side it is drawn on.
    if (bonds.size() == 1) {
        bonds[0].towards = {};
    }
    std::optional<AtomLabel> label = interpretLabel(text, bonds);
    return label ? *std::move(label) : textLabel(text);
}

} // namespace locant
