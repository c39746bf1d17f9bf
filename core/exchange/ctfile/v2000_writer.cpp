#include "exchange/ctfile/molfile_mending.h"
#include "exchange/ctfile/molfile_table.h"
#include "exchange/ctfile/sgroups.h"
#include "molecule/trimmed.h"

#include <algorithm>

namespace locant::exchange {
namespace {

std::string rightAligned(const std::string& text, std::size_t width) {
    return std::string(width - std::min(width, text.size()), ' ') + text;
}

std::string leftAligned(std::string_view text, std::size_t width) {
    return std::string(text).append(width - std::min(width, text.size()), ' ');
}

std::string columns(std::initializer_list<int> numbers, std::size_t width = 3) {
    std::string text;
    for (const int number : numbers) {
        text += rightAligned(std::to_string(number), width);
    }
    return text;
}

std::string pointColumns(Point point) {
    return rightAligned(molfileCoordinate(point.x), 10) +
           rightAligned(molfileCoordinate(-point.y), 10);
}

/// Whether the text comes back the same from the rest of one line.
bool fitsOnLine(std::string_view text, std::size_t room = 69) {
    return text.size() <= room && text == trimmed(text) && !text.starts_with('"') &&
           text.find_first_of("\r\n") == std::string_view::npos;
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

std::string memberLines(const std::string& head, const std::vector<int>& indices) {
    std::vector<std::string> entries;
    entries.reserve(indices.size());
    for (const int index : indices) {
        entries.push_back(columns({index + 1}, 4));
    }
    return propertyLines(head, entries);
}

std::string v2000Sgroup(const Molecule& molecule, const Sgroup& group, int number) {
    const std::string id = columns({number}, 4);
    const auto pair = [&](const std::string& tag, const std::string& value) {
        return value.empty() ? "" : "M  " + tag + "  1" + id + " " + value + "\n";
    };
    std::string text =
        pair("STY", group.type) + pair("SST", group.subtype) +
        pair("SCN", group.connection.empty() ? "" : leftAligned(group.connection, 3)) +
        pair("SNC", group.componentNumber > 0 ? columns({group.componentNumber}) : "") +
        pair("SBT", group.round ? columns({1}) : "") + memberLines("M  SAL" + id, group.atoms) +
        memberLines("M  SPA" + id, group.shownAtoms) +
        memberLines("M  SBL" + id, bondsOutOf(molecule, group));
    for (const auto& [from, to] : bracketEndsOf(molecule, group)) {
        text += "M  SDI" + id + "  4" + pointColumns(from) + pointColumns(to) + "\n";
    }
    if (group.type == "DAT") {
        text += "M  SDT" + id + " " + group.fieldName + "\nM  SDD" + id + " " +
                dataDisplay(molecule.atom(group.atoms.front()).position) + "\nM  SED" + id + " " +
                group.data + "\n";
    }
    return group.label.empty() ? text : text + "M  SMT" + id + " " + group.label + "\n";
}

std::string v2000Atom(const Molecule& molecule, AtomIndex index) {
    constexpr int zeroValence = 15;
    const Atom& atom = molecule.atom(index);
    const auto valence = statedValence(molecule, index);
    return pointColumns(atom.position) + "    0.0000 " + leftAligned(molfileSymbol(atom), 3) +
           " 0  0  0" +
           columns({atom.marks->query->hydrogens.value_or(-1) + 1, 0,
                    valence == 0 ? zeroValence : valence.value_or(0), 0, 0, 0,
                    atom.marks->mapNumber}) +
           "  0  0\n";
}

std::string v2000Bond(const Bond& bond) {
    std::string text = columns(
        {bond.begin + 1, bond.end + 1, bondTypeCode(bond), stereoCode(bond, {0, 1, 6, 4, 3})});
    if (bond.query.topology != Topology::Either || bond.reactingCentre != 0) {
        text += columns({0, static_cast<int>(bond.query.topology), bond.reactingCentre});
    }
    return text + '\n';
}

std::string atomListLines(const Molecule& molecule) {
    std::string text;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const AtomQuery& query = *molecule.atom(atom).marks->query;
        if (query.elements.empty()) {
            continue;
        }
        text += "M  ALS " + columns({atom + 1, static_cast<int>(query.elements.size())}) +
                (query.negated ? " T " : " F ");
        for (const Element element : query.elements) {
            text += leftAligned(symbolOf(element), 4);
        }
        text += '\n';
    }
    return text;
}

} // namespace

bool fitsV2000(const Molecule& molecule) {
    constexpr int most = 999;
    constexpr std::size_t longestList = 16;
    constexpr std::size_t longestFieldName = 30;
    constexpr double farthest = 9999 / molfileBondLength;
    const auto atomFits = [](const Atom& atom) {
        // An alias has a line to itself, which must not pass for the end of the table or record.
        const bool aliasFits =
            fitsOnLine(atom.marks->label) && !atom.marks->label.starts_with("$") &&
            !atom.marks->label.starts_with("M ") && !atom.marks->label.starts_with("A  ");
        return length(atom.position) < farthest && aliasFits && !atom.marks->stereoGroup &&
               std::max({atom.rGroupNumber, atom.isotope, atom.marks->mapNumber}) <= most &&
               atom.marks->query->elements.size() <= longestList &&
               atom.marks->query->smarts.empty() && atom.marks->query->topology != Topology::Ring;
    };
    const auto groupFits = [](const AtomGroup& group) {
        return !group.isAttachment() && fitsOnLine(group.label) &&
               fitsOnLine(group.fieldName, longestFieldName) && group.componentNumber <= most;
    };
    return molecule.atomCount() <= most && molecule.bondCount() <= most &&
           std::ssize(molecule.abbreviations) + 2 * std::ssize(molecule.groups) <= most &&
           std::ranges::all_of(molecule.atoms(), atomFits) &&
           std::ranges::all_of(molecule.groups, groupFits) &&
           std::ranges::all_of(molecule.abbreviations,
                               [](const Abbreviation& group) { return fitsOnLine(group.label); }) &&
           std::ranges::count(molecule.bonds(), BondOrder::Coordinate, &Bond::order) == 0;
}

std::string v2000Table(const Molecule& molecule) {
    std::string text = columns({molecule.atomCount(), molecule.bondCount(), 0, 0,
                                chiralFlagOf(molecule) ? 1 : 0}) +
                       "  0  0  0  0  0999 V2000\n";
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        text += v2000Atom(molecule, index);
    }
    for (const Bond& bond : molecule.bonds()) {
        text += v2000Bond(bond);
    }
    for (const auto& [label, atoms] : aliasesOf(molecule)) {
        text += "A  " + columns({atoms.front() + 1}) + "\n" + label + "\n";
    }
    text += atomProperty(molecule, "M  CHG", [](const Atom& atom) { return atom.charge; });
    text += atomProperty(molecule, "M  RAD", radicalCode);
    text += atomProperty(molecule, "M  ISO", [](const Atom& atom) { return atom.isotope; });
    text += atomProperty(molecule, "M  RGP", [](const Atom& atom) { return atom.rGroupNumber; });
    text += atomListLines(molecule);
    text += atomProperty(molecule, "M  SUB", substituentCode);
    text += atomProperty(molecule, "M  RBC", ringBondCode);
    text += atomProperty(molecule, "M  UNS",
                         [](const Atom& atom) { return atom.marks->query->unsaturated ? 1 : 0; });
    for (int number = 0; const Sgroup& group : sgroupsOf(molecule, false)) {
        text += v2000Sgroup(molecule, group, ++number);
    }
    return text;
}

} // namespace locant::exchange
