#include "formats/workbook/cell_text.h"
#include "formats/workbook/patch.h"
#include "formats/workbook/writer.h"
#include "formats/workbook/xml_element.h"

#include <QCryptographicHash>
#include <QString>

#include <set>

namespace locant::workbook {
namespace {

constexpr int emuPerPixel = 9525;

QString anchorFor(int row, int shapeId, const QString& relation) {
    return QString(
               R"(<twoCellAnchor )"
               R"(xmlns="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing" )"
               R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" )"
               R"(xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">)"
               R"(<from><col>0</col><colOff>0</colOff><row>%1</row><rowOff>0</rowOff></from>)"
               R"(<to><col>0</col><colOff>%2</colOff><row>%1</row><rowOff>%3</rowOff></to>)"
               R"(<pic><nvPicPr><cNvPr id="%4" name="Diagram %4" descr="%5"/><cNvPicPr/></nvPicPr>)"
               R"(<blipFill><a:blip r:embed="%6"/><a:stretch><a:fillRect/></a:stretch></blipFill>)"
               R"(<spPr><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></spPr></pic>)"
               R"(<clientData/></twoCellAnchor>)")
        .arg(row - 1)
        .arg(diagramWidth * emuPerPixel)
        .arg(diagramHeight * emuPerPixel)
        .arg(shapeId)
        .arg(QString::fromUtf8(QByteArrayView(diagramDescription)), relation);
}

QString imageRelation(const QString& id) {
    return QString(
               R"(<Relationship Id="%1" Target="/xl/media/%1.png" Type=)"
               R"("http://schemas.openxmlformats.org/officeDocument/2006/relationships/image"/>)")
        .arg(id);
}

} // namespace

std::vector<int> patchDiagrams(const Package& package, const std::string& sheetPart,
                               const std::map<int, RowChange>& rows, Package::Changes& parts) {
    const std::string drawing = package.related(sheetPart, "drawing");
    const Result<std::string> xml = package.read(drawing);
    const Result<std::string> relations = package.read(relationsPartOf(drawing));
    std::vector<int> stale;
    if (!xml || !relations) {
        return stale;
    }
    Splices splices;
    int lastId = 0;
    long long afterOwn = 0;
    const auto takeAnchor = [&](const XmlElement& anchor) {
        const XmlElement* row = anchor.find("row");
        const XmlElement* shape = anchor.find("cNvPr");
        if (row == nullptr || shape == nullptr) {
            return true;
        }
        lastId = std::max(lastId, wholeNumber(shape->attribute("id"), 0) % (1 << 30));
        const bool own = shape->attribute("descr") == diagramDescription;
        afterOwn = own ? anchor.whole.end : afterOwn;
        const auto change = rows.find(std::min(wholeNumber(row->text, 0), mostRows) + 1);
        if (change != rows.end() && (change->second.removed || change->second.diagram)) {
            if (own) {
                splices.replace(anchor.whole, "");
            } else if (anchor.find("pic") != nullptr) {
                stale.push_back(change->first);
            }
        }
        return true;
    };
    forEachElement(*xml, "twoCellAnchor", takeAnchor);
    forEachElement(*xml, "oneCellAnchor", takeAnchor);
    if (afterOwn == 0) {
        return stale;
    }
    std::set<std::string> ids;
    long long afterRelations = 0;
    forEachElement(*relations, "Relationship", [&](const XmlElement& relation) {
        ids.emplace(relation.attribute("Id"));
        afterRelations = relation.whole.end;
        return true;
    });
    Splices newRelations;
    for (const auto& [row, change] : rows) {
        if (!change.diagram || change.diagram->empty() || afterRelations == 0) {
            continue;
        }
        const QString id = "diagram" + QCryptographicHash::hash(QByteArrayView(*change.diagram),
                                                                QCryptographicHash::Sha1)
                                           .toHex();
        splices.insert(afterOwn, anchorFor(row, ++lastId, id).toStdString());
        if (ids.insert(id.toStdString()).second) {
            newRelations.insert(afterRelations, imageRelation(id).toStdString());
            parts["xl/media/" + id.toStdString() + ".png"] = change.diagram;
        }
    }
    parts[drawing] = splices.appliedTo(*xml);
    parts[relationsPartOf(drawing)] = newRelations.appliedTo(*relations);
    return stale;
}

} // namespace locant::workbook
