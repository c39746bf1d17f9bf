#include "exchange/chemdraw/objects/foreign.h"

#include "exchange/chemdraw/objects/orbitals.h"
#include "exchange/chemdraw/tree/cdx_values.h"
#include "exchange/chemdraw/tree/encodings.h"
#include "exchange/chemdraw/tree/tags.h"

namespace locant::exchange::chemdraw {
namespace {

constexpr std::string_view chemdrawFamily = "chemdraw";
constexpr std::string_view pngSignature = "\x89PNG";

constexpr std::pair<std::string_view, std::string_view> foreignLabels[] = {
    {"spectrum", "spectrum"},
    {"tlcplate", "TLC plate"},
    {"gepplate", "gel plate"},
    {"table", "table"},
    {"embeddedobject", "picture"},
    {"altgroup", "R-group table"},
    {"stoichiometrygrid", "stoichiometry table"},
    {"bioshape", "biological shape"},
    {"plasmidmap", "plasmid map"},
    {"arrow", "dipole arrow"},
    {"geometry", "geometric feature"},
    {"constraint", "geometric constraint"},
};

Box boxOnPage(const Node& node, std::string_view attribute, const Sheet& sheet) {
    Box box;
    for (const Point corner : sheet.placesIn(node, attribute)) {
        box.include(corner);
    }
    return box;
}

Box foreignBox(const Node& node, const Sheet& sheet) {
    constexpr double leastHalfSize = 0.25;
    Box box = boxOnPage(node, "BoundingBox", sheet);
    if (const Box extent = extentOf(node); box.empty() && !extent.empty()) {
        box.include(sheet.onPage({extent.left, extent.top}));
        box.include(sheet.onPage({extent.right, extent.bottom}));
        box = box.grown(2 * leastHalfSize);
    }
    if (!box.empty()) {
        box.include(Box::around(box.centre()).grown(leastHalfSize));
    }
    return box;
}

std::string pictureIn(const Node& node) {
    return fromHex(node[node.has("PNG") ? "PNG" : "JPEG"]);
}

void translatePalette(Node& node, const Palette& from, Palette& to) {
    for (auto& [name, value] : node.attributes) {
        const int number = static_cast<int>(std::clamp(numberIn(value).value_or(0), -1.0, 65535.0));
        if (name == "color" || name == "bgcolor" || name.ends_with("Color")) {
            if (from.colour(number) != to.colour(number)) {
                value = std::to_string(to.indexOf(from.colour(number)));
            }
        } else if (name == "font" || name.ends_with("Font")) {
            if (const std::string family = from.family(number);
                !family.empty() && family != to.family(number)) {
                value = std::to_string(to.fontOf(family));
            }
        }
    }
    for (Node& child : node.children) {
        translatePalette(child, from, to);
    }
}

template <typename Element, typename Visit>
void forEachElement(Element& node, const Visit& visit) {
    visit(node);
    for (auto& child : node.children) {
        forEachElement(child, visit);
    }
}

} // namespace

std::string foreignLabel(const Node& node) {
    for (const auto& [name, label] : foreignLabels) {
        if (node.name == name) {
            return std::string(label);
        }
    }
    return node["GraphicType"] == "Orbital" ? "orbital" : "ChemDraw object";
}

std::optional<PageObject> readForeign(const Node& node, const Sheet& sheet) {
    ForeignObject object;
    object.picture = pictureIn(node);
    if (sheet.kindOf(node) == kinds::foreign) {
        object.box = boxOnPage(node, "BoundingBox", sheet);
        object.originalBox = boxOnPage(node, "LocantOriginalBox", sheet);
        object.label = node["LocantLabel"];
        object.format = node["LocantFormat"];
        object.bytes = fromBase64(node["LocantBytes"]);
        return object.box.empty() || object.originalBox.empty()
                   ? std::nullopt
                   : std::optional(PageObject{std::move(object)});
    }
    object.sketch = sketchOfOrbital(node, sheet);
    object.box = object.sketch.empty() ? foreignBox(node, sheet) : Box{};
    for (const Figure& lobe : object.sketch) {
        for (const Point point : lobe.points) {
            object.box.include(point);
        }
    }
    if (object.box.empty()) {
        return std::nullopt;
    }
    object.originalBox = object.box;
    object.label = foreignLabel(node);
    object.format = chemdrawFamily;
    Node document{.name = "CDXML"};
    document.set("BondLength", sheet.style.bondLength).setPoints("LocantOrigin", {sheet.origin});
    sheet.palette.writeTo(document);
    Node& element = document.children.emplace_back(node);
    std::erase_if(element.attributes,
                  [](const auto& attribute) { return attribute.first.starts_with("Locant"); });
    object.bytes = encodeCdxml(document);
    return PageObject{std::move(object)};
}

std::optional<Node> foreignDocument(const ForeignObject& object) {
    if (object.format != chemdrawFamily) {
        return std::nullopt;
    }
    auto tree = decodeCdxml(object.bytes);
    if (!tree || tree->damage || tree->root.children.empty() ||
        tree->root.number("BondLength") <= 0) {
        return std::nullopt;
    }
    return std::move(tree->root);
}

bool reserveIds(const Node& element, IdSource& ids) {
    bool allFree = true;
    forEachElement(element, [&](const Node& node) {
        allFree = (node.id() == 0 || ids.reserve(node.id())) && allFree;
    });
    return allFree;
}

void renumberIds(Node& element, IdSource& ids) {
    std::map<Id, Id> newIds;
    forEachElement(element, [&](Node& node) {
        if (const Id former = node.id(); former != 0) {
            node.set("id", newIds[former] = ids.next());
        }
    });
    forEachElement(element, [&](Node& node) {
        for (const auto& [name, value] : node.attributes) {
            const PropertyTag* property = propertyNamed(name);
            if (property && property->type >= ValueType::Reference &&
                property->type <= ValueType::CountedReferences) {
                std::vector<Id> references = node.ids(name);
                for (Id& reference : references) {
                    reference = newIds[reference];
                }
                node.setIds(name, references);
            }
        }
    });
}

Node writeForeign(const ForeignObject& object, const Node& document, Sheet& sheet) {
    constexpr double unmoved = 1e-4;
    Node element = document.children.back();
    translatePalette(element, Palette(document), sheet.palette);
    const double scale = sheet.style.bondLength / document.number("BondLength");
    const Point shift = sheet.inPoints(object.box.centre() - object.originalBox.centre()) -
                        document.point("LocantOrigin").value_or(Point{}) * scale;
    if (std::abs(scale - 1) > unmoved / 100 || length(shift) > unmoved) {
        moveTree(element, scale, shift);
    }
    return element;
}

Node writeStandIn(const ForeignObject& object, const Sheet& sheet) {
    Node node{.name = object.picture.empty() ? "graphic" : "embeddedobject"};
    for (const auto& [attribute, box] :
         {std::pair("BoundingBox", object.box), {"LocantOriginalBox", object.originalBox}}) {
        sheet.setPlaces(node, attribute, {{box.left, box.top}, {box.right, box.bottom}});
    }
    if (object.picture.empty()) {
        node.set("GraphicType", "Rectangle").set("RectangleType", "Dashed");
    } else {
        node.set(object.picture.starts_with(pngSignature) ? "PNG" : "JPEG", toHex(object.picture));
    }
    node.set("LocantKind", kinds::foreign).set("LocantLabel", object.label);
    node.set("LocantFormat", object.format).set("LocantBytes", toBase64(object.bytes));
    return node;
}

} // namespace locant::exchange::chemdraw
