#include "exchange/chemdraw/cdxml.h"

#include "exchange/chemdraw/cdxml_elements.h"
#include "exchange/chemdraw/chemdraw.h"
#include "exchange/chemdraw/objects/atoms.h"
#include "exchange/chemdraw/objects/bonds.h"
#include "exchange/chemdraw/objects/texts.h"
#include "exchange/chemdraw/read/measures.h"
#include "exchange/chemdraw/tree/encodings.h"
#include "page/text.h"

namespace locant::exchange {
namespace {

std::vector<int> cdxmlIds(const chemdraw::Node& node, std::string_view attribute) {
    const std::vector<chemdraw::Id> ids = node.ids(attribute);
    return {ids.begin(), ids.end()};
}

std::optional<Problem> listCdxmlElements(const chemdraw::Node& parent, int group,
                                         chemdraw::Sheet& sheet, CdxmlElements& list) {
    for (const chemdraw::Node& node : parent.children) {
        int innerGroup = group;
        if (node.name == "n") {
            const auto atom = readAtom(node, sheet);
            if (!atom) {
                return atom.problem();
            }
            const chemdraw::Node* inner = node.child("fragment");
            innerGroup = static_cast<int>(list.nodes.size());
            list.nodes.push_back({node.integer("id"), group, *atom, labelAt(node, sheet),
                                  atom->placeholder == Placeholder::RGroup, inner != nullptr,
                                  cdxmlIds(node, "BondOrdering"),
                                  cdxmlIds(inner ? *inner : node, "ConnectionOrder")});
        } else if (auto stated = node.name == "b" ? readBond(node, sheet) : std::nullopt) {
            stated->bond.begin = static_cast<int>(node.id(stated->reversed ? "E" : "B"));
            stated->bond.end = static_cast<int>(node.id(stated->reversed ? "B" : "E"));
            list.bonds.push_back({static_cast<int>(node.id()), stated->bond, stated->aromatic});
        } else if (node.name == "t" && group < 0) {
            list.captions += (list.captions.empty() ? "" : "\n") + charactersOf(node, sheet);
        } else if (node.name == "arrow" || node.name == "graphic") {
            sheet.lose(node.name == "arrow" ? "reaction arrows" : "graphics other than structures");
        }
        if (node.name == "n" || node.name == "page" || node.name == "group" ||
            node.name == "fragment") {
            if (auto problem = listCdxmlElements(node, innerGroup, sheet, list)) {
                return problem;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Result<Reading> readCdxml(std::string_view text, const ReadOptions& options) {
    auto reading = chemdraw::readCdxml(text, options);
    if (reading && reading->notes.empty()) {
        for (const PageObject& object : reading->objects) {
            if (const auto* caption = object.as<TextBlock>()) {
                reading->notes += (reading->notes.empty() ? "" : "\n") + plainText(*caption);
            }
        }
    }
    return reading;
}

Result<CdxmlElements> readCdxmlElements(std::string_view text, StatedTable& table) {
    const auto tree = chemdraw::decodeCdxml(text);
    if (!tree || tree->damage) {
        return tree ? *tree->damage : tree.problem();
    }
    chemdraw::Sheet sheet = chemdraw::sheetOf(tree->root);
    CdxmlElements list;
    if (auto problem = listCdxmlElements(tree->root, -1, sheet, list)) {
        return *problem;
    }
    for (const std::string& loss : sheet.losses) {
        table.lose(loss);
    }
    return list;
}

} // namespace locant::exchange
