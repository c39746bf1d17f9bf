#include "exchange/ctfile/molfile_table.h"

#include "exchange/ctfile/molfile_mending.h"
#include "molecule/lines.h"
#include "molecule/valence.h"

#include <algorithm>
#include <charconv>

namespace locant::exchange {
namespace {

std::string rightAligned(const std::string& text, std::size_t width) {
    return std::string(width - std::min(width, text.size()), ' ') + text;
}

std::string columns(std::initializer_list<int> numbers, std::size_t width = 3) {
    std::string text;
    for (const int number : numbers) {
        text += rightAligned(std::to_string(number), width);
    }
    return text;
}

/// With a decimal point in every locale.
std::string coordinate(double drawn) {
    std::array<char, 320> digits{};
    const double value = std::round(drawn * molfileBondLength * 1e4) / 1e4 + 0.0;
    return {digits.data(),
            std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, 4).ptr};
}

std::string molfileSymbol(const Atom& atom) {
    if (atom.placeholder == Placeholder::RGroup) {
        return atom.rGroupNumber > 0 ? "R#" : "R";
    }
    return std::string(symbolOf(atom.element));
}

/// 2 is a doublet and 3 a triplet.
int radicalCode(const Atom& atom) {
    return atom.radicalElectrons == 1 ? 2 : atom.radicalElectrons == 2 ? 3 : 0;
}

/// Programs agree on the hydrogens of ordinary organic atoms only; the others state their valence.
std::optional<int> statedValence(const Molecule& molecule, AtomIndex index) {
    using enum Element;
    constexpr std::array ordinary{None, H, B, C, N, O, F, Si, P, S, Cl, Br, I};
    const Atom& atom = molecule.atom(index);
    const int hydrogens = hydrogenCount(molecule, index);
    const int valence = bondValence(molecule, index) + hydrogens;
    const bool plainMetalIon = isMetal(atom.element) && atom.charge > 0 && valence == 0 &&
                               groupOf(atom.element) < 13 && groupOf(atom.element) != 2;
    const bool agreed = std::ranges::count(ordinary, atom.element) > 0 || plainMetalIon;
    if ((agreed && !atom.fixedHydrogens && atom.radicalElectrons <= 2) || valence > 14) {
        return std::nullopt;
    }
    return valence;
}

std::vector<BondIndex> bondsOutOf(const Molecule& molecule, const Abbreviation& group) {
    std::vector<BondIndex> bonds;
    for (const Neighbour next : molecule.neighbours(group.atoms.front())) {
        if (std::ranges::count(group.atoms, next.atom) == 0) {
            bonds.push_back(next.bond);
        }
    }
    return bonds;
}

int chiralFlag(const Molecule& molecule) {
    return std::ranges::any_of(molecule.bonds(), [](const Bond& bond) {
        return bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed;
    });
}

/// The code of each wedge, and last that of a double bond of unknown geometry.
int stereoCode(const Bond& bond, const std::array<int, 5>& codes) {
    if (bond.order == BondOrder::Double) {
        return bond.geometryUnknown ? codes.back() : 0;
    }
    return bond.order == BondOrder::Single ? codes[static_cast<int>(bond.wedge)] : 0;
}

bool fitsV2000(const Molecule& molecule) {
    constexpr int most = 999;
    constexpr double farthest = 9999 / molfileBondLength;
    return molecule.atomCount() <= most && molecule.bondCount() <= most &&
           std::ranges::all_of(molecule.atoms(),
                               [](const Atom& atom) {
                                   return length(atom.position) < farthest &&
                                          atom.rGroupNumber <= most && atom.isotope <= most;
                               }) &&
           std::ranges::count(molecule.bonds(), BondOrder::Coordinate, &Bond::order) == 0;
}

/// Lines that begin with `head`, then count their entries.
std::string propertyLines(const std::string& head, const std::vector<std::string>& entries) {
    constexpr std::size_t mostEntries = 8;
    std::string text;
    for (std::size_t first = 0; first < entries.size(); first += mostEntries) {
        const std::size_t count = std::min(mostEntries, entries.size() - first);
        text += head + columns({static_cast<int>(count)});
        for (std::size_t entry = first; entry < first + count; ++entry) {
            text += entries[entry];
        }
        text += '\n';
    }
    return text;
}

std::string atomProperty(const Molecule& molecule, const char* name, int (*valueOf)(const Atom&)) {
    std::vector<std::string> entries;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const int value = valueOf(molecule.atom(atom)); value != 0) {
            entries.push_back(columns({atom + 1, value}, 4));
        }
    }
    return propertyLines(name, entries);
}

std::string v2000Superatom(const Molecule& molecule, const Abbreviation& group, int number) {
    const auto entries = [](const std::vector<int>& indices) {
        std::vector<std::string> list;
        list.reserve(indices.size());
        for (const int index : indices) {
            list.push_back(columns({index + 1}, 4));
        }
        return list;
    };
    const std::string id = columns({number}, 4);
    return "M  STY  1" + id + " SUP\n" + propertyLines("M  SAL" + id, entries(group.atoms)) +
           propertyLines("M  SBL" + id, entries(bondsOutOf(molecule, group))) + "M  SMT" + id +
           " " + group.label + "\n";
}

std::string v2000Table(const Molecule& molecule) {
    constexpr int zeroValence = 15;
    std::string text =
        columns({molecule.atomCount(), molecule.bondCount(), 0, 0, chiralFlag(molecule)}) +
        "  0  0  0  0  0999 V2000\n";
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        const auto valence = statedValence(molecule, index);
        text += rightAligned(coordinate(atom.position.x), 10) +
                rightAligned(coordinate(-atom.position.y), 10) + "    0.0000 " +
                (molfileSymbol(atom) + "  ").substr(0, 3) + " 0  0  0  0  0" +
                columns({valence == 0 ? zeroValence : valence.value_or(0)}) +
                "  0  0  0  0  0  0\n";
    }
    for (const Bond& bond : molecule.bonds()) {
        text += columns(
            {bond.begin + 1, bond.end + 1, bond.valence(), stereoCode(bond, {0, 1, 6, 4, 3})});
        text += '\n';
    }
    text += atomProperty(molecule, "M  CHG", [](const Atom& atom) { return atom.charge; });
    text += atomProperty(molecule, "M  RAD", radicalCode);
    text += atomProperty(molecule, "M  ISO", [](const Atom& atom) { return atom.isotope; });
    text += atomProperty(molecule, "M  RGP", [](const Atom& atom) { return atom.rGroupNumber; });
    for (int number = 0; const Abbreviation& group : molecule.abbreviations) {
        text += v2000Superatom(molecule, group, ++number);
    }
    return text;
}

/// A line longer than 80 characters is continued on the next.
std::string v30(std::string_view entry) {
    constexpr std::size_t room = 72;
    std::string text;
    for (; entry.size() > room; entry.remove_prefix(room)) {
        text.append("M  V30 ").append(entry.substr(0, room)).append("-\n");
    }
    return text.append("M  V30 ").append(entry).append("\n");
}

std::string v30Block(const std::string& name, const std::string& lines) {
    return lines.empty() ? "" : v30("BEGIN " + name) + lines + v30("END " + name);
}

std::string v30Option(const std::string& name, int value) {
    return value == 0 ? "" : " " + name + "=" + std::to_string(value);
}

std::string v30List(const std::string& name, const std::vector<int>& indices) {
    std::string text = " " + name + "=(" + std::to_string(indices.size());
    for (const int index : indices) {
        text += " " + std::to_string(index + 1);
    }
    return indices.empty() ? "" : text + ")";
}

std::string v3000Table(const Molecule& molecule) {
    constexpr int coordinationBond = 9;
    using std::to_string;
    std::string atoms;
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        const auto valence = statedValence(molecule, index);
        atoms += v30(to_string(index + 1) + " " + molfileSymbol(atom) + " " +
                     coordinate(atom.position.x) + " " + coordinate(-atom.position.y) + " 0 0" +
                     v30Option("CHG", atom.charge) + v30Option("RAD", radicalCode(atom)) +
                     v30Option("MASS", atom.isotope) +
                     v30Option("VAL", valence == 0 ? -1 : valence.value_or(0)) +
                     (atom.rGroupNumber > 0 ? v30List("RGROUPS", {atom.rGroupNumber - 1}) : ""));
    }
    std::string bonds;
    for (int number = 0; const Bond& bond : molecule.bonds()) {
        const int type = bond.order == BondOrder::Coordinate ? coordinationBond : bond.valence();
        bonds += v30(to_string(++number) + " " + to_string(type) + " " + to_string(bond.begin + 1) +
                     " " + to_string(bond.end + 1) +
                     v30Option("CFG", stereoCode(bond, {0, 1, 3, 2, 2})));
    }
    std::string groups;
    for (int number = 0; const Abbreviation& group : molecule.abbreviations) {
        groups += v30(to_string(++number) + " SUP 0" + v30List("ATOMS", group.atoms) +
                      v30List("XBONDS", bondsOutOf(molecule, group)) + " LABEL=\"" +
                      replaced(group.label, "\"", "\"\"") + "\"");
    }
    const std::string counts = v30(
        "COUNTS " + to_string(molecule.atomCount()) + " " + to_string(molecule.bondCount()) + " " +
        to_string(molecule.abbreviations.size()) + " 0 " + to_string(chiralFlag(molecule)));
    return "  0  0  0  0  0  0  0  0  0  0999 V3000\n" +
           v30Block("CTAB", counts + v30Block("ATOM", atoms) + v30Block("BOND", bonds) +
                                v30Block("SGROUP", groups));
}

} // namespace

std::string molfileTable(const Molecule& molecule) {
    return (fitsV2000(molecule) ? v2000Table(molecule) : v3000Table(molecule)) + "M  END\n";
}

} // namespace locant::exchange
