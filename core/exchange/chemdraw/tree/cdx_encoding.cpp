#include "exchange/chemdraw/tree/bytes.h"
#include "exchange/chemdraw/tree/cdx_text.h"
#include "exchange/chemdraw/tree/cdx_values.h"
#include "exchange/chemdraw/tree/encodings.h"

namespace locant::exchange::chemdraw {
namespace {

/// The tag in the name that the decoder gave to what it did not know; else 0.
std::uint16_t tagInName(std::string_view name) {
    if (!name.starts_with(unknownTagPrefix)) {
        return 0;
    }
    std::string bytes = fromHex(name.substr(unknownTagPrefix.size()));
    std::ranges::reverse(bytes);
    return ByteReader(bytes).word();
}

void appendProperty(std::string& bytes, std::uint16_t tag, std::string_view value) {
    appendNumber(bytes, tag, 2);
    appendNumber(bytes, std::min<std::int64_t>(std::ssize(value), UINT16_MAX), 2);
    appendNumber(bytes, std::ssize(value), value.size() >= UINT16_MAX ? 4 : 0);
    bytes += value;
}

bool isPartOfStyle(std::string_view name) {
    return (name.starts_with("Label") || name.starts_with("Caption")) &&
           (name.ends_with("Font") || name.ends_with("Face") || name.ends_with("Size"));
}

/// ChemDraw keeps a font, a face and a size in one property.
void appendStyle(std::string& bytes, const Node& node, const std::string& kind, std::uint16_t tag) {
    constexpr int unstated = -1;
    if (node.has(kind + "Font") || node.has(kind + "Face") || node.has(kind + "Size")) {
        std::string value;
        appendNumber(value, node.integer(kind + "Font", unstated), 2);
        appendNumber(value, node.integer(kind + "Face", unstated), 2);
        appendNumber(
            value,
            node.has(kind + "Size") ? std::lround(node.number(kind + "Size") * 20) : unstated, 2);
        appendNumber(value, 0, 2);
        appendProperty(bytes, tag, value);
    }
}

void appendAttribute(std::string& bytes, const Node& node, const std::string& name,
                     const std::string& text) {
    const PropertyTag* property = propertyNamed(name);
    const auto value = property ? valueAsBytes(propertyIn(node, *property), text) : std::nullopt;
    const std::uint16_t unknown = tagInName(name);
    if (name == "Name" && node.name != "CDXML") {
        appendProperty(bytes, property->tag, text);
    } else if (value) {
        appendProperty(bytes, property->tag, *value);
    } else if (unknown != 0 && unknown < tags::objectBit) {
        appendProperty(bytes, unknown, fromHex(text));
    } else {
        appendProperty(bytes, tags::otherAttribute, name + '=' + text);
    }
}

void appendContent(std::string& bytes, const Node& node) {
    if (node.name == "t" || node.child("s")) {
        const std::string legacy = encodeRuns(node, false);
        appendProperty(bytes, tags::text, legacy);
        if (const std::string wide = encodeRuns(node, true); wide != legacy) {
            appendProperty(bytes, tags::utf8Text, wide);
        }
    } else if (node.name == "spectrum") {
        std::string values;
        for (const std::string_view word : wordsOf(node.text)) {
            values += valueAsBytes({.type = ValueType::Real}, word).value_or("");
        }
        appendProperty(bytes, tags::dataPoints, values);
    }
}

/// Returns false if the element is an object of its own in CDX.
bool appendAsProperty(std::string& bytes, const Node& node) {
    if (node.name == "fonttable") {
        appendProperty(bytes, tags::fontTable, encodeFontTable(node));
    } else if (node.name == "colortable") {
        appendProperty(bytes, tags::colourTable, encodeColourTable(node));
    } else if (node.name == "represent") {
        const PropertyTag* represented = propertyNamed(node["attribute"]);
        std::string value;
        appendNumber(value, node.id("object"), 4);
        appendNumber(value, represented ? represented->tag : 0, 2);
        appendProperty(bytes, tags::represent, value);
    } else {
        return node.name == "s";
    }
    return true;
}

void appendObject(std::string& bytes, const Node& node) {
    const std::uint16_t tag = std::max(objectNamed(node.name), tagInName(node.name));
    appendNumber(bytes, tag >= tags::objectBit ? tag : tags::otherObject, 2);
    appendNumber(bytes, node.id(), 4);
    if (tag < tags::objectBit) {
        appendProperty(bytes, tags::otherAttribute, '=' + node.name);
    }
    // The type of a tag's value must come before the value.
    if (node.has("TagType")) {
        appendAttribute(bytes, node, "TagType", std::string(node["TagType"]));
    }
    for (const auto& [name, text] : node.attributes) {
        if (name != "id" && name != "TagType" && !isPartOfStyle(name)) {
            appendAttribute(bytes, node, name, text);
        }
    }
    appendStyle(bytes, node, "Label", tags::labelStyle);
    appendStyle(bytes, node, "Caption", tags::captionStyle);
    appendContent(bytes, node);
    std::vector<const Node*> objects;
    for (const Node& child : node.children) {
        if (!appendAsProperty(bytes, child)) {
            objects.push_back(&child);
        }
    }
    for (const Node* object : objects) {
        appendObject(bytes, *object);
    }
    appendNumber(bytes, 0, 2);
}

} // namespace

std::string encodeCdx(const Node& root) {
    constexpr int reservedBytes = 10;
    std::string bytes(cdxSignature);
    bytes.append("\x04\x03\x02\x01").append(reservedBytes, '\0');
    // The tag and id of the document complete the header.
    appendObject(bytes, root);
    appendNumber(bytes, 0, 2);
    return bytes;
}

} // namespace locant::exchange::chemdraw
