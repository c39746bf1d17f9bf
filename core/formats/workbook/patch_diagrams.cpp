#include "formats/workbook/cell_text.h"
#include "formats/workbook/patch.h"
#include "formats/workbook/writer.h"
#include "formats/workbook/xml_element.h"

#include <set>

namespace locant::workbook {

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
        const std::string id = diagramIdOf(*change.diagram);
        splices.insert(afterOwn, anchorMarkup(row, ++lastId, id));
        if (ids.insert(id).second) {
            newRelations.insert(afterRelations, relationMarkup(id, "image", diagramPartOf(id)));
            parts[diagramPartOf(id)] = change.diagram;
        }
    }
    parts[drawing] = splices.appliedTo(*xml);
    parts[relationsPartOf(drawing)] = newRelations.appliedTo(*relations);
    return stale;
}

} // namespace locant::workbook
