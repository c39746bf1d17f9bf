#include "polish/atom_symbol.h"

#include "molecule/valence.h"

#include <algorithm>

namespace locant::polish {
namespace {

int metalValence(Element metal) {
    switch (groupOf(metal)) {
    case 1:
    case 11:
        return 1;
    case 0:
    case 3:
    case 13:
    case 15:
        return 3;
    case 4:
    case 14:
        return 4;
    default:
        return 2;
    }
}

int standardValence(const Atom& atom) {
    if (atom.element == Element::None) {
        return 1;
    }
    if (isMetal(atom.element)) {
        return atom.charge == 0 ? metalValence(atom.element) : 0;
    }
    return usualHydrogens({.element = atom.element, .charge = atom.charge}, 0);
}

/// The small letters that are signs of their own, and so do not end an element's symbol.
std::string_view signLetters(Dialect dialect) {
    return dialect == Dialect::Eisman ? "dtr" : dialect == Dialect::Welch ? "dtrb" : "";
}

bool couldBeMisread(std::string_view symbol, std::string_view signs) {
    return symbol.size() == 2 && symbol != "Br" && signs.find(symbol[1]) != std::string_view::npos;
}

std::string_view elementLetters(const Cursor& cursor, std::string_view signs) {
    const std::string_view two = cursor.text.substr(cursor.at, 2);
    const bool paired =
        cursor.peek(1) >= 'a' && cursor.peek(1) <= 'z' && !couldBeMisread(two, signs);
    return two.substr(0, paired ? 2 : 1);
}

std::optional<Problem> takeElement(Cursor& cursor, std::string_view signs, Atom& atom) {
    const std::string_view letters = elementLetters(cursor, signs);
    const std::optional<Element> element = elementWithSymbol(letters);
    if (!element) {
        const Span place =
            letters.size() == 2 ? Span{cursor.at, cursor.at + 2} : cursor.character();
        return Problem{cursor.atEnd()
                           ? "an element is missing"
                           : std::string(cursor.text.substr(place.begin, place.end - place.begin)) +
                                 " is not an element",
                       place};
    }
    cursor.at += static_cast<int>(letters.size());
    atom.element = *element;
    return std::nullopt;
}

Result<AtomSymbol> takeBracketed(Cursor& cursor) {
    const int begin = cursor.at++;
    Atom atom{.element = Element::None, .isotope = cursor.takeNumber()};
    if (cursor.take('*')) {
        atom.placeholder = Placeholder::AttachmentPoint;
    } else if (elementLetters(cursor, "") == "R") {
        ++cursor.at;
        atom.placeholder = Placeholder::RGroup;
        atom.rGroupNumber = cursor.takeNumber();
    } else if (std::optional<Problem> problem = takeElement(cursor, "", atom)) {
        return *problem;
    }
    if (const char sign = cursor.peek(); cursor.take('+') || cursor.take('-')) {
        atom.charge = (sign == '+' ? 1 : -1) * (cursor.atDigit() ? cursor.takeNumber() : 1);
    }
    const int valence =
        cursor.take(':') && cursor.atDigit() ? cursor.takeNumber() : standardValence(atom);
    if (!cursor.take(']')) {
        return Problem{"a ] is missing here; brackets hold one atom, as in [13C], [N+] or [S:6]",
                       cursor.character()};
    }
    if (atom.isotope > 999 || std::abs(atom.charge) > 15 || atom.rGroupNumber > 999 ||
        valence > highestValence) {
        return Problem{"no atom has so high a mass, charge or valence", Span{begin, cursor.at}};
    }
    return AtomSymbol{atom, valence};
}

} // namespace

bool Cursor::take(char wanted) {
    const bool there = !atEnd() && peek() == wanted;
    at += there ? 1 : 0;
    return there;
}

void Cursor::skipBlanks() {
    constexpr std::string_view noBreakSpace = "\u00A0";
    while (true) {
        if (text.substr(at).starts_with(noBreakSpace)) {
            at += static_cast<int>(noBreakSpace.size());
        } else if (!take(' ') && !take('\t') && !take('\r') && !take('\n')) {
            return;
        }
    }
}

int Cursor::takeNumber() {
    int number = 0;
    for (; atDigit(); ++at) {
        number = std::min(number * 10 + (peek() - '0'), tooLarge);
    }
    return number;
}

Span Cursor::character() const {
    int size = atEnd() ? 0 : 1;
    while (size > 0 && (static_cast<unsigned char>(peek(size)) & 0xC0U) == 0x80U) {
        ++size;
    }
    return {at, at + size};
}

bool startsAtomSymbol(const Cursor& cursor, Dialect dialect) {
    return cursor.peek() == '[' ||
           elementWithSymbol(elementLetters(cursor, signLetters(dialect))).has_value();
}

Result<AtomSymbol> takeAtomSymbol(Cursor& cursor, Dialect dialect) {
    if (cursor.peek() == '[') {
        return takeBracketed(cursor);
    }
    Atom atom;
    if (std::optional<Problem> problem = takeElement(cursor, signLetters(dialect), atom)) {
        return *problem;
    }
    return AtomSymbol{atom, standardValence(atom)};
}

std::string spell(const AtomSymbol& symbol) {
    const Atom& atom = symbol.atom;
    std::string text = atom.isotope > 0 ? std::to_string(atom.isotope) : "";
    text += atom.placeholder == Placeholder::RGroup ? "R" : symbolOf(atom.element);
    text += atom.rGroupNumber > 0 ? std::to_string(atom.rGroupNumber) : "";
    text += atom.charge > 0 ? "+" : atom.charge < 0 ? "-" : "";
    text += std::abs(atom.charge) > 1 ? std::to_string(std::abs(atom.charge)) : "";
    text += symbol.valence != standardValence(atom) ? ":" + std::to_string(symbol.valence) : "";
    const bool bare = atom.element != Element::None && text == symbolOf(atom.element) &&
                      !couldBeMisread(text, signLetters(Dialect::Welch));
    return bare ? text : "[" + text + "]";
}

void settleHydrogens(Molecule& molecule, AtomIndex atom, int hydrogens) {
    Atom& facts = molecule.atom(atom);
    facts.radicalElectrons = usualHydrogens(facts, bondValence(molecule, atom) + hydrogens);
    setHydrogenCount(molecule, atom, hydrogens);
}

int countedBonds(const Molecule& molecule, AtomIndex atom) {
    int count = 0;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        count += std::max(1, molecule.bond(neighbour.bond).valence());
    }
    return count;
}

} // namespace locant::polish
