#include "exchange/aliases.h"

#include "molecule/atom_label.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"

#include <algorithm>
#include <cctype>

namespace locant::exchange {
namespace {

constexpr std::string_view nameDigits = "0123456789";

/// What follows the symbol of the atom's own element, if the text could be its name.
std::optional<std::string_view> nameSuffix(const Atom& atom, std::string_view text) {
    constexpr std::size_t longestName = 5;
    const std::string_view symbol = symbolOf(atom.element);
    if (atom.element == Element::H && text.size() > 2 && text[1] == 'H' && text[0] >= '1' &&
        text[0] <= '3') {
        text.remove_prefix(1);
    }
    const auto sameLetter = [](unsigned char a, unsigned char b) {
        return std::toupper(a) == std::toupper(b);
    };
    const auto isNameLetter = [](unsigned char letter) {
        return std::isalnum(letter) != 0 || letter == '\'' || letter == '"' || letter == '*' ||
               letter == '_';
    };
    const bool fits = atom.element != Element::None && text.size() <= longestName &&
                      std::ranges::equal(text.substr(0, symbol.size()), symbol, sameLetter) &&
                      std::ranges::all_of(text, isNameLetter);
    return fits ? std::optional(text.substr(symbol.size())) : std::nullopt;
}

/// C1, O4', N3A; not C2H5.
bool isSerialNumber(std::string_view suffix) {
    const std::size_t digits = std::min(suffix.find_first_not_of(nameDigits), suffix.size());
    return digits > 0 && suffix.find_first_of(nameDigits, digits) == std::string_view::npos &&
           suffix.size() - digits <= 2;
}

bool standsForGroup(const Molecule& molecule, AtomIndex atom, std::string_view text) {
    const auto label = interpretLabel(text, labelBondsOf(molecule, atom));
    return label && label->fits && !label->abbreviation.empty();
}

void applyAlias(StatedTable& table, AtomIndex index, const std::string& text, Reading& reading) {
    Molecule& molecule = table.molecule;
    const Atom former = molecule.atom(index);
    const bool isPlaceholder = former.element == Element::None;
    AtomLabel label = labelFor(molecule, index, text);
    const bool tooMany = molecule.atomCount() > 2 * limits::heavyAtoms && !table.isPage;
    // On its own, Ar is argon; but the file said that this is no element.
    const bool namesLoneElement =
        isPlaceholder && label.kind == LabelKind::Element && molecule.degree(index) == 0;
    if (tooMany || namesLoneElement) {
        label = textLabel(text);
    }
    if (label.kind == LabelKind::Text && !isPlaceholder && former.element != Element::C) {
        molecule.atom(index).marks.edit().label = text;
        reading.warnings.push_back({"the label '" + text + "' is not understood, so atom " +
                                    std::to_string(index + 1) + " is read as " +
                                    std::string(nameOf(former.element))});
        return;
    }
    Atom& atom = molecule.atom(applyAtomLabel(molecule, index, label));
    atom.marks.edit().mapNumber = former.marks->mapNumber;
    if (label.kind == LabelKind::Text || (isPlaceholder && label.fragment.atomCount() == 1)) {
        atom.charge = atom.charge == 0 ? former.charge : atom.charge;
    }
}

} // namespace

std::vector<bool> atomNamesAmong(const Molecule& molecule,
                                 const std::vector<Abbreviation>& aliases) {
    std::vector<bool> isNumbered(aliases.size());
    std::vector<bool> couldBeName(aliases.size());
    bool someAreNumbered = false;
    bool someAreNoGroups = false;
    for (std::size_t nth = 0; nth < aliases.size(); ++nth) {
        const std::string& text = aliases[nth].label;
        const AtomIndex atom = aliases[nth].atoms.front();
        const auto suffix = nameSuffix(molecule.atom(atom), text);
        if (!suffix) {
            continue;
        }
        const bool isGroup = standsForGroup(molecule, atom, text);
        couldBeName[nth] = true;
        isNumbered[nth] = isSerialNumber(*suffix);
        someAreNumbered |= isNumbered[nth] && (!isGroup || *suffix == std::to_string(atom + 1));
        someAreNoGroups |= !isGroup && !interpretLabel(text, labelBondsOf(molecule, atom));
    }
    const bool mostAreNamed = 2 * std::ranges::count(couldBeName, true) > heavyAtomCount(molecule);
    if (mostAreNamed && (someAreNumbered || someAreNoGroups)) {
        return couldBeName;
    }
    return someAreNumbered ? isNumbered : std::vector<bool>(aliases.size());
}

void applyAliases(StatedTable& table, Reading& reading) {
    if (table.aliases.empty()) {
        return;
    }
    Molecule& molecule = table.molecule;
    std::vector<bool> settled(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            settled[atom] = true;
        }
    }
    const std::vector<bool> isName = atomNamesAmong(molecule, table.aliases);
    for (std::size_t nth = 0; nth < table.aliases.size(); ++nth) {
        const auto& [text, atoms] = table.aliases[nth];
        Atom& atom = molecule.atom(atoms.front());
        if (isName[nth]) {
            atom.marks.edit().label = text;
        } else if (!settled[atoms.front()]) {
            settled[atoms.front()] = true;
            applyAlias(table, atoms.front(), text, reading);
        } else if (atom.element == Element::None) {
            setGenericLabel(atom, text);
        }
    }
}

void checkAbbreviations(StatedTable& table) {
    Molecule& molecule = table.molecule;
    std::vector<Abbreviation> stated = std::exchange(molecule.abbreviations, {});
    std::vector<int> groupOfAtom(molecule.atomCount(), -1);
    for (int group = 0; group < std::ssize(stated); ++group) {
        auto& [label, atoms] = stated[group];
        if (label.empty() || atoms.empty()) {
            continue;
        }
        const bool isFree = std::ranges::all_of(atoms, [&](AtomIndex atom) {
            return atom >= 0 && atom < molecule.atomCount() && groupOfAtom[atom] == -1;
        });
        if (!isFree) {
            table.lose("labels of nested groups (their atoms are shown)");
            continue;
        }
        std::erase_if(
            atoms, [&](AtomIndex atom) { return std::exchange(groupOfAtom[atom], group) != -1; });
        const auto leadsOut = [&](AtomIndex atom) {
            return std::ranges::any_of(molecule.neighbours(atom), [&](Neighbour next) {
                return groupOfAtom[next.atom] != group;
            });
        };
        if (std::ranges::count_if(atoms, leadsOut) == 1) {
            std::stable_partition(atoms.begin(), atoms.end(), leadsOut);
            if (const auto known = readAtomLabel(label); known && !known->abbreviation.empty()) {
                label = known->abbreviation;
            }
        } else if (const auto first = std::ranges::find_if(atoms, leadsOut); first != atoms.end()) {
            std::rotate(atoms.begin(), first, first + 1);
        }
        molecule.abbreviations.push_back(std::move(stated[group]));
    }
}

void setGenericLabel(Atom& atom, std::string_view text) {
    const std::string_view number = text.substr(text.empty() ? 0 : 1);
    const bool isNumberedR = text.starts_with('R') && number.size() <= 3 &&
                             !number.starts_with('0') &&
                             number.find_first_not_of(nameDigits) == std::string_view::npos;
    atom.element = Element::None;
    atom.placeholder = Placeholder::RGroup;
    atom.rGroupNumber = isNumberedR && !number.empty() ? std::stoi(std::string(number)) : 0;
    atom.marks.edit().label = isNumberedR ? "" : text;
}

} // namespace locant::exchange
