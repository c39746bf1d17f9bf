#include "exchange/ket/structures.h"
#include "molecule/valence.h"

namespace locant::exchange::ket {
namespace {

int codePlace(std::span<const int> codes, int code) {
    const auto found = std::ranges::find(codes, code);
    return found == codes.end() ? 0 : static_cast<int>(found - codes.begin());
}

/// As in a molfile: -2 for as drawn, -1 for none, 0 for no condition.
std::optional<int> queryCountIn(const QJsonValue& value) {
    const int code = std::clamp(value.toInt(), -2, 99);
    return code == 0 ? std::nullopt : std::optional(code < 0 ? code + 1 : code);
}

AtomQuery queryIn(const QJsonObject& node, StatedTable& table) {
    AtomQuery query;
    query.atomClass = static_cast<AtomClass>(placeAmong(atomClassNames, node["label"]));
    for (const auto& symbol : node["elements"].toArray()) {
        if (const auto element = elementWithSymbol(textOf(symbol))) {
            query.elements.push_back(*element);
        }
    }
    query.negated = !query.elements.empty() && node["notList"].toBool();
    if (const int count = node["hCount"].toInt(); count > 0) {
        query.hydrogens = std::min(count - 1, 99);
    }
    query.substituents = queryCountIn(node["substitutionCount"]);
    query.ringBonds = queryCountIn(node["ringBondCount"]);
    query.unsaturated = node["unsaturatedAtom"].toBool();
    QJsonObject more = node["queryProperties"].toObject();
    query.smarts = textOf(more.take("customQuery"));
    if (!more.isEmpty()) {
        table.lose("some conditions of query atoms");
    }
    if (node["invRet"].toInt() != 0 || node["exactChangeFlag"].toBool()) {
        table.lose("marks of how an atom reacts");
    }
    return query;
}

StereoGroup stereoGroupIn(const QString& label) {
    const auto numberFrom = [&](int place) {
        return std::clamp(label.mid(place).toInt(), 1, 9999);
    };
    using Kind = StereoGroup::Kind;
    return label.startsWith('&')    ? StereoGroup{Kind::And, numberFrom(1)}
           : label.startsWith("or") ? StereoGroup{Kind::Or, numberFrom(2)}
                                    : StereoGroup{label == "abs" ? Kind::Absolute : Kind::None};
}

Result<Atom> atomIn(const QJsonObject& node, StatedTable& table) {
    const int radical = node["radical"].toInt();
    Atom atom{.element = Element::None,
              .charge = node["charge"].toInt(),
              .isotope = node["isotope"].toInt(),
              .radicalElectrons = radical == 2                   ? 1
                                  : radical == 1 || radical == 3 ? 2
                                                                 : 0,
              .position = pointIn(node["location"]),
              .marks = AtomMarks{.mapNumber = std::max(0, node["mapping"].toInt()),
                                 .stereoGroup = stereoGroupIn(node["stereoLabel"].toString()),
                                 .spin = radical == 1   ? Spin::Singlet
                                         : radical == 3 ? Spin::Triplet
                                                        : Spin::Unstated}};
    if (atom.charge < -15 || atom.charge > 15 || atom.isotope < 0 || atom.isotope > 999) {
        return Problem{"an atom has an impossible charge or mass number"};
    }
    const std::string label = textOf(node["label"]);
    const AtomQuery query = queryIn(node, table);
    if (query != AtomQuery{}) {
        atom.marks.edit().query = query;
    }
    if (query.atomClass != AtomClass::None || !query.elements.empty()) {
        atom.placeholder = Placeholder::Query;
    } else if (node["type"] == "rg-label") {
        atom.placeholder = Placeholder::RGroup;
        atom.rGroupNumber = std::max(0, node["$refs"][0].toString().mid(3).toInt());
        if (node["$refs"].toArray().size() > 1) {
            table.lose("all but the first of an atom's R-groups");
        }
    } else if (const auto element = elementWithSymbol(label)) {
        atom.element = *element;
    } else if (label == "D" || label == "T") {
        atom.element = Element::H;
        atom.isotope = label == "D" ? 2 : 3;
    } else if (label == "*" || label.empty()) {
        atom.placeholder = query.smarts.empty() ? Placeholder::AttachmentPoint : Placeholder::Query;
    } else {
        atom.placeholder = Placeholder::RGroup;
        atom.marks.edit().label = label == "R#" ? "" : label;
    }
    if (std::abs(node["location"][2].toDouble()) > 1e-3) {
        table.lose("the third coordinate");
    }
    return atom;
}

std::optional<Problem> addBondIn(const QJsonObject& node, AtomIndex first, StatedTable& table) {
    Molecule& molecule = table.molecule;
    const int from = node["atoms"][0].toInt(-1);
    const int to = node["atoms"][1].toInt(-1);
    if (std::min(from, to) < 0 || std::max(from, to) >= molecule.atomCount() - first ||
        from == to) {
        return Problem{"a bond does not join two atoms of its molecule"};
    }
    Bond bond{first + from, first + to};
    if (molecule.bondBetween(bond.begin, bond.end) != noBond) {
        table.lose("a bond that repeats another");
        return std::nullopt;
    }
    const int type = node["type"].toInt(node.contains("customQuery") ? 8 : 1);
    if (type >= 1 && type <= 3) {
        bond.order = static_cast<BondOrder>(type);
    } else if (type == dativeType || type == hydrogenBondType) {
        bond.order = BondOrder::Coordinate;
        bond.style = type == dativeType ? BondStyle::Dative : BondStyle::Hydrogen;
    } else if (type == aromaticType) {
        table.aromaticBonds.push_back(molecule.bondCount());
    } else if (const int place = codePlace(bondClassTypes, type); place > 0) {
        bond.query.bondClass = static_cast<BondClass>(place);
    } else {
        table.lose("bonds of other orders (read as single bonds)");
    }
    if (node.contains("customQuery")) {
        table.lose("the SMARTS of query bonds");
    }
    const int stereo = node["stereo"].toInt();
    bond.wedge = type == 1 ? static_cast<Wedge>(codePlace(wedgeCodes, stereo)) : Wedge::None;
    bond.geometryUnknown = type == 2 && stereo == cisOrTransCode;
    bond.query.topology = static_cast<Topology>(std::clamp(node["topology"].toInt(), 0, 2));
    bond.reactingCentre = static_cast<std::int8_t>(std::clamp(node["center"].toInt(), -1, 15));
    molecule.addBond(bond);
    return std::nullopt;
}

/// What needs the atom's bonds.
void finishAtom(const QJsonObject& node, AtomIndex index, StatedTable& table) {
    Atom& atom = table.molecule.atom(index);
    const bool isAryl = atom.element == Element::Ar && table.molecule.degree(index) > 0;
    if (const std::string alias = isAryl ? "Ar" : textOf(node["alias"]);
        !alias.empty() && (atom.element == Element::None || isAryl)) {
        atom.element = Element::None;
        atom.placeholder = Placeholder::RGroup;
        atom.marks.edit().label = alias;
        atom.marks.edit().query.reset();
    } else if (!alias.empty() || !atom.marks->label.empty()) {
        table.aliases.push_back({alias.empty() ? atom.marks->label : alias, {index}});
    }
    const int valence = node["explicitValence"].toInt(-1);
    if (atom.element != Element::None && (valence >= 0 || node["implicitHCount"].isDouble())) {
        const int stated =
            node["implicitHCount"].toInt(valence - bondValence(table.molecule, index));
        atom.fixedHydrogens = std::clamp(stated, 0, 9);
    }
    for (const int bit : {1, 2}) {
        if (node["attachmentPoints"].toInt() & bit) {
            table.openAtoms.push_back(index);
        }
    }
}

std::vector<AtomIndex> atomsListed(const QJsonValue& list, AtomIndex first, int count) {
    std::vector<AtomIndex> atoms;
    for (const auto& entry : list.toArray()) {
        if (const int atom = entry.toInt(-1); atom >= 0 && atom < count) {
            atoms.push_back(first + atom);
        }
    }
    std::ranges::sort(atoms);
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
    return atoms;
}

void addGroupIn(const QJsonObject& node, std::vector<AtomIndex> atoms, StatedTable& table,
                std::vector<AtomGroup>& groups) {
    const int kind = placeAmong(groupTypeNames, node["type"], -1);
    if (node["type"] == "SUP") {
        const std::string name = textOf(node["name"]);
        if (!name.empty() && node["expanded"].toBool()) {
            table.lose("the names of expanded abbreviations");
        } else if (!name.empty() && !atoms.empty()) {
            table.molecule.abbreviations.push_back({name, std::move(atoms)});
        }
    } else if (kind < 0) {
        table.lose("S-groups of the type " + textOf(node["type"]).substr(0, 40));
    } else if (node["fieldName"] != "INDIGO_CIP_DESC") {
        AtomGroup group{.kind = static_cast<AtomGroup::Kind>(kind), .atoms = std::move(atoms)};
        group.label = textOf(node[group.kind == AtomGroup::Kind::Data ? "fieldData" : "subscript"]);
        group.repeat = static_cast<AtomGroup::Repeat>(
            placeAmong(connectivityNames, node["connectivity"].toString().toUpper()));
        group.sequence = static_cast<AtomGroup::Sequence>(
            placeAmong(subtypeNames, node["subtype"].toString().toUpper()));
        group.multiplier = group.kind == AtomGroup::Kind::Multiple ? node["mul"].toInt(1) : 1;
        group.fieldName = textOf(node["fieldName"]);
        groups.push_back(std::move(group));
    }
}

} // namespace

std::optional<Problem> readMolecule(const QJsonObject& node, StatedTable& table,
                                    std::vector<AtomGroup>& groups) {
    Molecule& molecule = table.molecule;
    const AtomIndex first = molecule.atomCount();
    const QJsonArray atoms = node["atoms"].toArray();
    const auto count = static_cast<int>(atoms.size());
    bool hasRelativeCentres = false;
    for (const auto& entry : atoms) {
        const auto atom = atomIn(entry.toObject(), table);
        if (!atom) {
            return atom.problem();
        }
        hasRelativeCentres |= atom->marks->stereoGroup.number > 0;
        molecule.addAtom(*atom);
    }
    for (const auto& entry : node["bonds"].toArray()) {
        if (auto problem = addBondIn(entry.toObject(), first, table)) {
            return problem;
        }
    }
    for (int place = 0; place < count; ++place) {
        finishAtom(atoms[place].toObject(), first + place, table);
        // Ketcher marks every plain centre as absolute, which says nothing by itself.
        if (!hasRelativeCentres) {
            molecule.atom(first + place).marks.edit().stereoGroup = {};
        }
    }
    for (const auto& entry : node["sgroups"].toArray()) {
        const QJsonObject group = entry.toObject();
        addGroupIn(group, atomsListed(group["atoms"], first, count), table, groups);
    }
    if (!node["highlight"].toArray().isEmpty()) {
        table.lose("highlights");
    }
    return std::nullopt;
}

} // namespace locant::exchange::ket
