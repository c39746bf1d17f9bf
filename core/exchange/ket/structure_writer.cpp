#include "exchange/ket/structures.h"
#include "exchange/multiple_groups.h"
#include "molecule/brackets.h"
#include "molecule/drawn_stereo.h"
#include "molecule/stereo_groups.h"
#include "molecule/valence.h"

namespace locant::exchange::ket {
namespace {

void setSymbol(QJsonObject& node, const Atom& atom) {
    if (atom.element != Element::None) {
        node["label"] = qtText(symbolOf(atom.element));
    } else if (!atom.marks->query->elements.empty()) {
        QJsonArray symbols;
        for (const Element element : atom.marks->query->elements) {
            symbols.append(qtText(symbolOf(element)));
        }
        node["type"] = "atom-list";
        node["elements"] = symbols;
        node["notList"] = atom.marks->query->negated;
    } else if (atom.marks->query->atomClass != AtomClass::None) {
        node["label"] = qtText(atomClassNames[static_cast<int>(atom.marks->query->atomClass)]);
    } else if (atom.placeholder != Placeholder::RGroup) {
        node["label"] = "*";
    } else if (atom.marks->label.empty() && atom.rGroupNumber > 0) {
        node["type"] = "rg-label";
        node["$refs"] = QJsonArray{"rg-" + QString::number(atom.rGroupNumber)};
    } else if (atom.marks->label.empty()) {
        node["label"] = "R";
    } else {
        // As a label, Y or Ar would be the element.
        node["label"] = "*";
        node["alias"] = qtText(atom.marks->label);
    }
}

void setQuery(QJsonObject& node, const AtomQuery& query, StatedTable& lost) {
    const auto setCount = [&](const char* key, std::optional<int> count) {
        if (count) {
            node[key] = *count <= 0 ? *count - 1 : *count;
        }
    };
    setCount("substitutionCount", query.substituents);
    setCount("ringBondCount", query.ringBonds);
    if (query.hydrogens) {
        node["hCount"] = *query.hydrogens + 1;
    }
    if (query.unsaturated) {
        node["unsaturatedAtom"] = true;
    }
    if (!query.smarts.empty()) {
        node["queryProperties"] = QJsonObject{{"customQuery", qtText(query.smarts)}};
    }
    if (query.topology != Topology::Either) {
        lost.lose("whether a query atom is in a ring");
    }
}

void setUnlessZero(QJsonObject& node, const char* key, int value) {
    if (value != 0) {
        node[key] = value;
    }
}

QJsonObject atomAsJson(const Molecule& molecule, AtomIndex index, StereoGroup group,
                       StatedTable& lost) {
    const Atom& atom = molecule.atom(index);
    QJsonObject node{{"location", pointAsList(atom.position)}};
    setSymbol(node, atom);
    setQuery(node, *atom.marks->query, lost);
    setUnlessZero(node, "charge", atom.charge);
    setUnlessZero(node, "isotope", atom.isotope);
    setUnlessZero(node, "mapping", atom.marks->mapNumber);
    if (atom.radicalElectrons > 0) {
        node["radical"] = atom.radicalElectrons == 1          ? 2
                          : atom.marks->spin == Spin::Singlet ? 1
                                                              : 3;
    }
    // Programs differ on the usual hydrogens of all but the commonest elements.
    const bool common = periodOf(atom.element) <= 2 && !isMetal(atom.element);
    if (atom.element != Element::None &&
        (atom.fixedHydrogens || (!common && hydrogenCount(molecule, index) > 0))) {
        node["implicitHCount"] = hydrogenCount(molecule, index);
    }
    if (group) {
        node["stereoLabel"] = qtText(stereoGroupText(group));
    }
    if (atom.marks->lonePairs > 0) {
        lost.lose("lone pairs and electrons");
    }
    return node;
}

QJsonObject bondAsJson(const Bond& bond) {
    const int type = bond.query.bondClass != BondClass::None
                         ? bondClassTypes[static_cast<int>(bond.query.bondClass)]
                     : bond.isHydrogenBond()               ? hydrogenBondType
                     : bond.order == BondOrder::Coordinate ? dativeType
                                                           : bond.valence();
    QJsonObject node{{"type", type}, {"atoms", QJsonArray{bond.begin, bond.end}}};
    setUnlessZero(node, "stereo",
                  type == 2 && bond.geometryUnknown ? cisOrTransCode
                  : type == 1                       ? wedgeCodes[static_cast<int>(bond.wedge)]
                                                    : 0);
    setUnlessZero(node, "topology", static_cast<int>(bond.query.topology));
    setUnlessZero(node, "center", bond.reactingCentre);
    return node;
}

QJsonArray atomsAsJson(const std::vector<AtomIndex>& atoms) {
    QJsonArray list;
    for (const AtomIndex atom : atoms) {
        list.append(atom);
    }
    return list;
}

QJsonObject groupAsJson(const AtomGroup& group, StatedTable& lost) {
    using Kind = AtomGroup::Kind;
    const Kind kind = isCollapsed(group) ? Kind::Multiple : group.kind;
    QJsonObject node{{"type", qtText(groupTypeNames[static_cast<int>(kind)])},
                     {"atoms", atomsAsJson(group.atoms)}};
    if (kind == Kind::RepeatUnit || kind == Kind::Copolymer) {
        node["connectivity"] = qtText(connectivityNames[static_cast<int>(group.repeat)]);
    }
    if (kind == Kind::RepeatUnit) {
        node["subscript"] = qtText(subscriptOf(group));
    } else if (kind == Kind::Copolymer && group.sequence != AtomGroup::Sequence::Unspecified) {
        node["subtype"] = qtText(subtypeNames[static_cast<int>(group.sequence)]);
    } else if (kind == Kind::Multiple) {
        node["mul"] = group.multiplier;
    } else if (kind == Kind::Data) {
        node["fieldName"] = qtText(group.fieldName);
        node["fieldData"] = qtText(group.label);
    } else if (kind != Kind::Copolymer && (kind != Kind::Generic || !group.label.empty())) {
        node["type"] = "GEN";
        lost.lose("the meaning of brackets that Ketcher lacks (written as plain ones)");
    }
    if (group.charge != 0) {
        lost.lose("the charge of a bracket");
    }
    return node;
}

} // namespace

QJsonObject writeMolecule(const Molecule& molecule, StatedTable& lost) {
    const StereoGroup ungrouped = molecule.chiralFlag.value_or(true)
                                      ? StereoGroup{StereoGroup::Kind::Absolute}
                                      : unusedStereoGroup(molecule, StereoGroup::Kind::And);
    std::vector<StereoGroup> stereoGroups(molecule.atomCount());
    for (const TetrahedralCentre& centre : stereoOf(molecule).centres) {
        const StereoGroup own = molecule.atom(centre.centre).marks->stereoGroup;
        stereoGroups[centre.centre] = own ? own : ungrouped;
    }
    QJsonArray atoms;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        atoms.append(atomAsJson(molecule, atom, stereoGroups[atom], lost));
    }
    QJsonArray bonds;
    for (const Bond& bond : molecule.bonds()) {
        bonds.append(bondAsJson(bond));
    }
    QJsonArray groups;
    for (const auto& [label, members] : molecule.abbreviations) {
        groups.append(QJsonObject{{"type", "SUP"},
                                  {"atoms", atomsAsJson(members)},
                                  {"name", qtText(label)},
                                  {"expanded", false}});
    }
    for (const AtomGroup& group : molecule.groups) {
        if (group.kind <= AtomGroup::Kind::Data) {
            groups.append(groupAsJson(group, lost));
        }
    }
    QJsonObject node{{"type", "molecule"}, {"atoms", atoms}, {"bonds", bonds}};
    if (!groups.isEmpty()) {
        node["sgroups"] = groups;
    }
    return node;
}

} // namespace locant::exchange::ket
