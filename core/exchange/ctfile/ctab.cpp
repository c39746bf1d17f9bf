#include "exchange/ctfile/ctab.h"

#include "exchange/aliases.h"
#include "molecule/atom_label.h"
#include "molecule/trimmed.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace locant::exchange {
namespace {

template <typename Number>
std::optional<Number> numberIn(std::string_view text) {
    while (text.starts_with(' ') || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    Number number{};
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, number);
    const bool whole = error == std::errc() && (end == last || trimmed({end, last}).empty());
    return whole ? std::optional(number) : std::nullopt;
}

/// Some programs write CL and BR. In capitals, CN and NO are groups, not the heaviest elements.
std::optional<Element> elementInAnyCase(std::string_view symbol) {
    if (const auto element = elementWithSymbol(symbol); element || symbol.size() != 2) {
        return element;
    }
    const auto lower = static_cast<char>(std::tolower(static_cast<unsigned char>(symbol[1])));
    const auto element = elementWithSymbol(std::string{symbol[0], lower});
    return element && *element < Element::Cf ? element : std::nullopt;
}

bool looksLikeElement(std::string_view symbol) {
    return symbol.size() == 2 && symbol[0] >= 'A' && symbol[0] <= 'Z' && symbol[0] != 'R' &&
           symbol[1] >= 'a' && symbol[1] <= 'z';
}

} // namespace

void Ctab::reserve(int atomCount) {
    table.molecule.reserve(atomCount);
    atoms.reserve(atomCount);
}

std::optional<Problem> Ctab::addAtom(std::string_view symbol, Point position, CtabAtom facts,
                                     Span place) {
    constexpr std::array<LabelBond, 1> oneBond{};
    Atom atom{.element = Element::None, .position = position};
    const auto* atomClass = std::ranges::find(atomClassSymbols, symbol);
    if (symbol.empty()) {
        return damagedMolfile("an atom has no symbol", place);
    }
    if (const auto element = elementInAnyCase(symbol); element && *element != Element::None) {
        atom.element = *element;
    } else if (symbol == "D" || symbol == "T") {
        atom.element = Element::H;
        atom.isotope = symbol == "D" ? 2 : 3;
    } else if (symbol == "*") {
        atom.placeholder = Placeholder::AttachmentPoint;
    } else if (atomClass != atomClassSymbols.end()) {
        atom.placeholder = Placeholder::Query;
        atom.marks.edit().query.edit().atomClass =
            static_cast<AtomClass>(atomClass - atomClassSymbols.begin());
    } else if (looksLikeElement(symbol) && !interpretLabel(symbol, oneBond)) {
        return damagedMolfile("element '" + std::string(symbol) + "' not found", place);
    } else {
        setGenericLabel(atom, symbol == "R#" ? "R" : symbol);
        // A list follows for L.
        if (!atom.marks->label.empty() && symbol != "L") {
            table.aliases.push_back({atom.marks->label, {table.molecule.atomCount()}});
        }
    }
    table.molecule.addAtom(atom);
    atoms.push_back(facts);
    return std::nullopt;
}

Bond* Ctab::addBond(int number, AtomIndex begin, AtomIndex end, int type, Span place) {
    constexpr int aromatic = 4;
    constexpr int coordinate = 9;
    constexpr int hydrogen = 10;
    Molecule& molecule = table.molecule;
    if (begin == end) {
        fault("a bond from atom " + std::to_string(begin + 1) + " to itself is left out", place);
        return nullptr;
    }
    if (const BondIndex earlier = molecule.bondBetween(begin, end); earlier != noBond) {
        bonds[number] = earlier;
        fault("the bond between atoms " + std::to_string(begin + 1) + " and " +
                  std::to_string(end + 1) + " is repeated; the first is kept",
              place);
        return nullptr;
    }
    Bond bond{begin, end};
    const auto* bondClass = std::ranges::find(bondClassTypes, type);
    if (type >= 1 && type <= 3) {
        bond.order = static_cast<BondOrder>(type);
    } else if (type == aromatic) {
        table.aromaticBonds.push_back(molecule.bondCount());
    } else if (type == coordinate || type == hydrogen) {
        bond.order = BondOrder::Coordinate;
        bond.style = type == hydrogen ? BondStyle::Hydrogen : BondStyle::Plain;
    } else if (type != 0 && bondClass != bondClassTypes.end()) {
        bond.query.bondClass = static_cast<BondClass>(bondClass - bondClassTypes.begin());
    } else {
        table.lose("bonds of other orders (read as single bonds)");
    }
    // Numbers nearly always rise, and then the hint spares a search.
    return &molecule.bond(
        bonds.insert_or_assign(bonds.end(), number, molecule.addBond(bond))->second);
}

void Ctab::fault(std::string cause, Span place) {
    constexpr std::size_t mostFaults = 50;
    if (table.faults.size() < mostFaults) {
        table.faults.push_back({std::move(cause), place});
    }
}

Problem damagedMolfile(const std::string& cause, Span place) {
    return {"damaged molfile: " + cause, place};
}

std::optional<int> integerIn(std::string_view text) {
    return numberIn<int>(text);
}

std::optional<double> decimalIn(std::string_view text) {
    return numberIn<double>(text);
}

std::vector<std::string_view> wordsOf(std::string_view text) {
    std::vector<std::string_view> words;
    for (std::size_t begin = text.find_first_not_of(" \t"); begin != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(" \t", begin);
        words.push_back(text.substr(begin, end - begin));
        begin = text.find_first_not_of(" \t", end);
    }
    return words;
}

void setRadical(Atom& atom, int code) {
    atom.radicalElectrons = code == 2 ? 1 : code == 1 || code == 3 ? 2 : 0;
    atom.marks.edit().spin = code == 1 ? Spin::Singlet : code == 3 ? Spin::Triplet : Spin::Unstated;
}

void setSubstituents(Atom& atom, int code) {
    constexpr int most = 20;
    if (code != 0) {
        atom.marks.edit().query.edit().substituents =
            code == -2 ? AtomQuery::asDrawn : std::clamp(code, 0, most);
    }
}

void setRingBonds(Atom& atom, int code) {
    constexpr int most = 20;
    if (code != 0) {
        atom.marks.edit().query.edit().ringBonds =
            code == -2 ? AtomQuery::asDrawn : std::clamp(code, 0, most);
    }
}

void setTopology(Bond& bond, int code) {
    bond.query.topology = code == 1   ? Topology::Ring
                          : code == 2 ? Topology::Chain
                                      : Topology::Either;
}

void setRGroup(Atom& atom, int number) {
    setGenericLabel(atom, "R");
    atom.marks.edit().query.reset();
    atom.rGroupNumber = std::max(0, number);
}

void addOpenBonds(StatedTable& table, AtomIndex atom, int code) {
    const int count = code == 0 ? 0 : code == 3 || code == -1 ? 2 : 1;
    table.openAtoms.insert(table.openAtoms.end(), count, atom);
}

void setAtomList(Atom& atom, std::vector<Element> elements, bool negated) {
    atom.element = Element::None;
    atom.placeholder = Placeholder::Query;
    atom.marks.edit().label.clear();
    AtomQuery& query = atom.marks.edit().query.edit();
    query.atomClass = AtomClass::None;
    query.elements = std::move(elements);
    query.negated = negated;
}

} // namespace locant::exchange
