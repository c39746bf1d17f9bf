#include "exchange/ket/ket.h"
#include "exchange/ket/objects.h"
#include "exchange/ket/structures.h"
#include "exchange/multiple_groups.h"
#include "layout/layout.h"
#include "molecule/parts.h"
#include "molecule/projections.h"
#include "page/scheme.h"

#include <QJsonDocument>

namespace locant::exchange::ket {
namespace {

/// The atoms of each `molecule` node: a compound, with all that a group ties to it.
std::vector<std::vector<AtomIndex>> nodeAtomsOf(const Document& page) {
    Molecule tied = page.molecule;
    const auto tie = [&](const std::vector<AtomIndex>& atoms) {
        for (std::size_t at = 1; at < atoms.size(); ++at) {
            if (atoms[at - 1] != atoms[at] &&
                tied.bondBetween(atoms[at - 1], atoms[at]) == noBond) {
                tied.addBond(atoms[at - 1], atoms[at]);
            }
        }
    };
    for (const PageStructure& structure : schemeOf(page).structures) {
        tie(structure.atoms);
    }
    for (const AtomGroup& group : page.molecule.groups) {
        tie(group.atoms);
    }
    for (const Abbreviation& abbreviation : page.molecule.abbreviations) {
        tie(abbreviation.atoms);
    }
    return connectedParts(tied);
}

QJsonArray fieldsAsJson(const std::vector<Field>& fields) {
    QJsonArray list;
    for (const auto& [name, value] : fields) {
        list.append(QJsonObject{{"key", qtText(name)}, {"value", qtText(value)}});
    }
    return list;
}

} // namespace

Result<Writing> writeKet(const Document& document) {
    Document page = document;
    if (!page.molecule.hasLayout && !page.molecule.empty()) {
        auto drawn = layout::layOut(page.molecule);
        if (!drawn) {
            return drawn.problem();
        }
        page.molecule = *std::move(drawn);
    }
    Reading report;
    if (auto loss = collapseMultipleGroups(page.molecule)) {
        report.warnings.push_back(*std::move(loss));
    }
    StatedTable lost;
    QJsonArray nodes;
    // Qt would sort the keys, but programs that sniff a file look for the root first.
    QByteArray named;
    const auto addNamed = [&](const QString& name, const QJsonObject& node) {
        nodes.append(QJsonObject{{"$ref", name}});
        named +=
            ",\n\"" + name.toUtf8() + "\": " + QJsonDocument(node).toJson(QJsonDocument::Compact);
    };
    for (const std::vector<AtomIndex>& atoms : nodeAtomsOf(page)) {
        QJsonObject node =
            writeMolecule(withProjectionsWedged(extracted(page.molecule, atoms)), lost);
        if (!page.fields.empty()) {
            node["properties"] = fieldsAsJson(std::exchange(page.fields, {}));
        }
        addNamed("mol" + QString::number(nodes.size()), node);
    }
    if (!page.fields.empty()) {
        lost.lose("the fields of a page without structures");
    }
    for (const PageObject& object : page.objects) {
        for (const QJsonObject& node : writeObject(object, page.styleOrDefault(), lost)) {
            const QString name = "rg" + QString::number(node["rlogic"]["number"].toInt());
            if (node["type"] != "rgroup") {
                nodes.append(node);
            } else if (!nodes.contains(QJsonObject{{"$ref", name}})) {
                addNamed(name, node);
            } else {
                lost.lose("a second definition of one R-group");
            }
        }
    }
    const auto compact = [](const QJsonObject& object) {
        return QJsonDocument(object).toJson(QJsonDocument::Compact);
    };
    if (!page.name.empty()) {
        named += ",\n\"header\": " + compact({{"moleculeName", qtText(page.name)}});
    }
    reportLosses(lost, report);
    const QByteArray text = "{\"root\": " + compact({{"nodes", nodes}}) + named + "}\n";
    return Writing{.text = text.toStdString(), .warnings = std::move(report.warnings)};
}

} // namespace locant::exchange::ket
