#include "exchange/ctfile/ctab.h"
#include "exchange/ctfile/v2000_properties.h"
#include "molecule/trimmed.h"

#include <algorithm>
#include <cmath>

namespace locant::exchange {
namespace {

std::string_view columnsAt(std::string_view line, std::size_t first, std::size_t width) {
    return line.substr(std::min(first, line.size()), width);
}

/// Reads the fields of a line by their columns. One that is blank or absent is 0.
struct FixedFields {
    std::string_view line;
    bool sound = true;

    int at(std::size_t first, std::size_t width = 3) {
        const std::string_view field = columnsAt(line, first, width);
        if (field == "  0" || field.find_first_not_of(" \t") == std::string_view::npos) {
            return 0;
        }
        const auto number = integerIn(field);
        sound = sound && number;
        return number.value_or(0);
    }
};

std::optional<Problem> readAtomLine(const CtabLine& line, Ctab& ctab) {
    constexpr std::size_t symbolColumn = 31;
    constexpr int zeroValence = 15;
    constexpr int doubletCode = 4;
    const auto x = decimalIn(columnsAt(line.text, 0, 10));
    const auto y = decimalIn(columnsAt(line.text, 10, 10));
    const auto z = decimalIn(columnsAt(line.text, 20, 10));
    if (!x || !y || !z) {
        return damagedMolfile("the line of an atom must begin with three coordinates", line.place);
    }
    std::string_view symbol = columnsAt(line.text, symbolColumn, 3);
    if (symbol.size() == 3 && symbol.find(' ') == std::string_view::npos) {
        // A long symbol, such as R10a, pushes the other fields along.
        symbol = line.text.substr(symbolColumn);
        symbol = symbol.substr(0, symbol.find_first_of(" -", 3));
    }
    FixedFields fields{columnsAt(line.text, symbolColumn + symbol.size(), line.text.size())};
    const int massDifference = fields.at(0, 2);
    const int charge = fields.at(2);
    CtabAtom facts{.z = *z, .parity = fields.at(5)};
    if (const int hydrogens = fields.at(8); hydrogens > 0) {
        facts.hydrogens = hydrogens - 1;
    }
    if (const int valence = fields.at(14); valence > 0) {
        facts.valence = valence == zeroValence ? 0 : valence;
    }
    if (!fields.sound) {
        return damagedMolfile("a number in the line of an atom is unreadable", line.place);
    }
    if (auto problem = ctab.addAtom(trimmed(symbol), {*x, -*y}, facts, line.place)) {
        return problem;
    }
    Atom& atom = ctab.table.molecule.atom(ctab.table.molecule.atomCount() - 1);
    if (massDifference != 0 && atom.element != Element::None && atom.isotope == 0) {
        const auto usual = std::lround(bridges::commonestIsotopeMass(atom.element));
        atom.isotope = std::max(0, static_cast<int>(usual) + massDifference);
    }
    atom.charge = charge > 0 && charge < 2 * doubletCode ? doubletCode - charge : 0;
    atom.radicalElectrons = charge == doubletCode ? 1 : 0;
    if (const int map = fields.at(26); map > 0) {
        atom.marks.edit().mapNumber = map;
    }
    if (fields.at(29) != 0 || fields.at(32) != 0) {
        ctab.table.lose("marks of inversion, retention and exact change");
    }
    return std::nullopt;
}

std::optional<Problem> readBondLine(const CtabLine& line, int number, Ctab& ctab) {
    FixedFields fields{line.text};
    const AtomIndex begin = fields.at(0) - 1;
    const AtomIndex end = fields.at(3) - 1;
    const int type = fields.at(6);
    if (!fields.sound) {
        return damagedMolfile("a number in the line of a bond is unreadable", line.place);
    }
    if (std::min(begin, end) < 0 || std::max(begin, end) >= ctab.table.molecule.atomCount()) {
        return damagedMolfile("a bond names an atom that is missing", line.place);
    }
    if (Bond* bond = ctab.addBond(number, begin, end, type, line.place)) {
        const int stereo = fields.at(9);
        if (bond->order == BondOrder::Double) {
            bond->geometryUnknown = stereo == 3;
        } else {
            bond->wedge = stereo == 1   ? Wedge::Solid
                          : stereo == 6 ? Wedge::Hashed
                          : stereo == 4 ? Wedge::Wavy
                                        : Wedge::None;
        }
        setTopology(*bond, fields.at(15));
        bond->reactingCentre = static_cast<std::int8_t>(std::clamp(fields.at(18), -1, 15));
    }
    return std::nullopt;
}

} // namespace

Result<Ctab> readV2000(const std::vector<CtabLine>& lines) {
    FixedFields counts{lines.front().text};
    const int atoms = counts.at(0);
    const int bonds = counts.at(3);
    if (!counts.sound || atoms < 0 || bonds < 0) {
        return damagedMolfile("the counts of atoms and bonds are unreadable", lines.front().place);
    }
    const auto isProperty = [](const CtabLine& line) { return line.text.starts_with("M  "); };
    if (std::ranges::find_if(lines, isProperty) - lines.begin() <= atoms + bonds) {
        return Problem{"the molfile has fewer atoms or bonds than its counts line says",
                       lines.back().place};
    }
    Ctab ctab{.chiral = counts.at(12) == 1};
    ctab.reserve(atoms);
    for (int line = 1; line <= atoms + bonds; ++line) {
        if (auto problem = line <= atoms ? readAtomLine(lines[line], ctab)
                                         : readBondLine(lines[line], line - atoms, ctab)) {
            return *problem;
        }
    }
    if (auto problem = readV2000Properties(std::span(lines).subspan(1 + atoms + bonds), ctab)) {
        return *problem;
    }
    return ctab;
}

} // namespace locant::exchange
