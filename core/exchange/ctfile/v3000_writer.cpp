#include "exchange/ctfile/molfile_table.h"
#include "exchange/ctfile/sgroups.h"
#include "exchange/ctfile/v3000_entry.h"

#include <map>

namespace locant::exchange {
namespace {

std::string v3000Symbol(const Atom& atom) {
    std::string list;
    for (const Element element : atom.marks->query->elements) {
        list.append(list.empty() ? "[" : ",").append(symbolOf(element));
    }
    if (list.empty()) {
        return molfileSymbol(atom);
    }
    return (atom.marks->query->negated ? "NOT" : "") + list + "]";
}

std::string v3000Point(Point point) {
    return molfileCoordinate(point.x) + " " + molfileCoordinate(-point.y) + " 0";
}

std::string v3000Atom(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    const auto orNone = [](std::optional<int> count) {
        return count == 0 ? -1 : count.value_or(0);
    };
    return v30(std::to_string(index + 1) + " " + v3000Symbol(atom) + " " +
               v3000Point(atom.position) + " " + std::to_string(atom.marks->mapNumber) +
               v30Option("CHG", atom.charge) + v30Option("RAD", radicalCode(atom)) +
               v30Option("MASS", atom.isotope) +
               v30Option("VAL", orNone(statedValence(molecule, index))) +
               v30Option("HCOUNT", orNone(atom.marks->query->hydrogens)) +
               v30Option("SUBST", substituentCode(atom)) + v30Option("RBCNT", ringBondCode(atom)) +
               v30Option("UNSAT", atom.marks->query->unsaturated ? 1 : 0) +
               (atom.rGroupNumber > 0 ? v30List("RGROUPS", {atom.rGroupNumber - 1}) : ""));
}

std::string v3000Bonds(const Molecule& molecule) {
    using std::to_string;
    std::vector<std::string> farEnds(molecule.bondCount());
    for (const AtomGroup& group : molecule.groups) {
        if (!group.isAttachment()) {
            continue;
        }
        for (const Neighbour next : molecule.neighbours(group.atoms.front())) {
            farEnds[next.bond] =
                v30List("ENDPTS", {group.atoms.begin() + 1, group.atoms.end()}) +
                (group.kind == AtomGroup::Kind::MultiCentre ? " ATTACH=ALL" : " ATTACH=ANY");
        }
    }
    std::string lines;
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        const bool hasArrow =
            bond.order == BondOrder::Coordinate && bond.style == BondStyle::Dative;
        lines += v30(to_string(index + 1) + " " + to_string(bondTypeCode(bond)) + " " +
                     to_string(bond.begin + 1) + " " + to_string(bond.end + 1) +
                     v30Option("CFG", stereoCode(bond, {0, 1, 3, 2, 2})) +
                     v30Option("TOPO", static_cast<int>(bond.query.topology)) +
                     v30Option("RXCTR", bond.reactingCentre) + farEnds[index] +
                     (hasArrow ? " DISP=DATIVE" : ""));
    }
    return lines;
}

std::string v3000Sgroup(const Molecule& molecule, const Sgroup& group, int number) {
    const auto keyword = [](const std::string& name, const std::string& value) {
        return value.empty() ? "" : " " + name + "=" + value;
    };
    std::string entry =
        std::to_string(number) + " " + group.type + " 0" + v30List("ATOMS", group.atoms) +
        v30List("XBONDS", bondsOutOf(molecule, group)) + v30List("PATOMS", group.shownAtoms) +
        keyword("SUBTYPE", group.subtype) + keyword("CONNECT", group.connection) +
        v30Option("COMPNO", group.componentNumber) +
        (group.type == "MUL" ? keyword("MULT", group.label) : v30Text("LABEL", group.label));
    for (const auto& [from, to] : bracketEndsOf(molecule, group)) {
        entry += " BRKXYZ=(9 " + v3000Point(from) + " " + v3000Point(to) + " 0 0 0)";
    }
    if (group.type == "DAT") {
        entry += v30Text("FIELDNAME", group.fieldName) +
                 v30Text("FIELDDISP", dataDisplay(molecule.atom(group.atoms.front()).position)) +
                 keyword("QUERYTYPE", group.queryType) +
                 (group.queryType.empty() ? "" : " QUERYOP==") + v30Text("FIELDDATA", group.data);
    }
    return v30(entry + (group.round ? " BRKTYP=PAREN" : ""));
}

std::string v3000StereoGroups(const Molecule& molecule) {
    constexpr std::array names{"", "ABS", "RAC", "REL"};
    std::map<std::pair<int, int>, std::vector<AtomIndex>> members;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const StereoGroup group = molecule.atom(atom).marks->stereoGroup) {
            members[{static_cast<int>(group.kind), group.number}].push_back(atom);
        }
    }
    std::string lines;
    for (const auto& [group, atoms] : members) {
        lines +=
            v30(std::string("MDLV30/STE") + names[group.first] +
                (group.second > 0 ? std::to_string(group.second) : "") + v30List("ATOMS", atoms));
    }
    return lines;
}

} // namespace

std::string v3000Ctab(const Molecule& molecule) {
    using std::to_string;
    std::string atoms;
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        atoms += v3000Atom(molecule, index);
    }
    std::string groups;
    int groupCount = 0;
    for (const Sgroup& group : sgroupsOf(molecule, true)) {
        groups += v3000Sgroup(molecule, group, ++groupCount);
    }
    const std::string counts =
        v30("COUNTS " + to_string(molecule.atomCount()) + " " + to_string(molecule.bondCount()) +
            " " + to_string(groupCount) + (chiralFlagOf(molecule) ? " 0 1" : " 0 0"));
    return v30Block("CTAB", counts + v30Block("ATOM", atoms) +
                                v30Block("BOND", v3000Bonds(molecule)) +
                                v30Block("SGROUP", groups) +
                                v30Block("COLLECTION", v3000StereoGroups(molecule)));
}

std::string v3000Table(const Molecule& molecule) {
    return "  0  0  0  0  0  0  0  0  0  0999 V3000\n" + v3000Ctab(molecule);
}

} // namespace locant::exchange
