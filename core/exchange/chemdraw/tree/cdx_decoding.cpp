#include "exchange/chemdraw/tree/bytes.h"
#include "exchange/chemdraw/tree/cdx_text.h"
#include "exchange/chemdraw/tree/cdx_values.h"
#include "exchange/chemdraw/tree/encodings.h"

namespace locant::exchange::chemdraw {
namespace {

constexpr std::size_t cdxHeaderLength = 28;
constexpr std::size_t mostAttributes = 1000;
constexpr std::uint16_t unstatedStyle = 0xFFFF;

std::string unknownTagName(std::uint16_t tag) {
    const char bytes[] = {static_cast<char>(tag >> 8), static_cast<char>(tag)};
    return std::string(unknownTagPrefix) + toHex({bytes, 2});
}

bool isXmlName(std::string_view name) {
    const auto isLetter = [](char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; };
    return !name.empty() && isLetter(name[0]) && std::ranges::all_of(name, [&](char c) {
        return isLetter(c) || (c >= '0' && c <= '9') || c == '_' || c == '-';
    });
}

class CdxDecoder {
public:
    explicit CdxDecoder(std::string_view bytes) : size_(bytes.size()), reader_(bytes) {}

    Result<Tree> decode() {
        Tree tree;
        tree.root.name = "CDXML";
        reader_.take(cdxHeaderLength);
        readItems(tree.root, 1);
        if (refusal_) {
            return *refusal_;
        }
        // Some programs do not close the document.
        const bool whole = itemStart_ == size_ && !tree.root.children.empty() &&
                           tree.root.children.back().name == "page" &&
                           tree.root.children.back().finished;
        if (!tree.root.finished && !whole) {
            tree.damage = Problem{"damaged CDX: " + fault_ + " at byte " +
                                  std::to_string(itemStart_) + " of " + std::to_string(size_)};
        }
        return tree;
    }

private:
    void readItems(Node& node, std::size_t depth) {
        node.finished = false;
        std::string_view text;
        std::string_view utf8Text;
        while (fault_.empty() && !refusal_) {
            itemStart_ = size_ - reader_.left();
            const std::uint16_t tag = reader_.word();
            if (reader_.overran()) {
                fault_ = "the file breaks off";
            } else if (tag == 0) {
                node.finished = true;
                break;
            } else if (tag & tags::objectBit) {
                readObject(node, tag, depth);
            } else {
                std::size_t length = reader_.word();
                length = length == UINT16_MAX ? reader_.unsignedOf(4) : length;
                const std::string_view value = reader_.take(length);
                if (reader_.overran()) {
                    fault_ = "a property runs past the end of the file";
                } else if (node.attributes.size() > mostAttributes) {
                    fault_ = "an object has too many properties";
                } else if (tag == tags::text || tag == tags::utf8Text) {
                    (tag == tags::text ? text : utf8Text) = value;
                } else {
                    readProperty(node, tag, value);
                }
            }
        }
        if (!text.empty() || !utf8Text.empty()) {
            const std::vector<Node> runs = decodeRuns(text, utf8Text, codePages_);
            node.children.insert(node.children.begin(), runs.begin(), runs.end());
            count_ += static_cast<int>(runs.size());
        }
    }

    void readObject(Node& parent, std::uint16_t tag, std::size_t depth) {
        refusal_ = treeFault(++count_, depth);
        const std::string_view name = objectTagged(tag);
        Node& node = parent.add(name.empty() ? unknownTagName(tag) : std::string(name));
        if (const auto id = reader_.unsignedOf(4); id != 0) {
            node.set("id", std::to_string(id));
        }
        readItems(node, depth + 1);
    }

    void readProperty(Node& node, std::uint16_t tag, std::string_view value) {
        ByteReader reader(value);
        if (tag == tags::fontTable || tag == tags::colourTable) {
            node.children.push_back(tag == tags::fontTable ? decodeFontTable(value, codePages_)
                                                           : decodeColourTable(value));
            count_ += static_cast<int>(node.children.back().children.size());
            refusal_ = treeFault(++count_, 0);
        } else if (tag == tags::labelStyle || tag == tags::captionStyle) {
            const std::string kind = tag == tags::labelStyle ? "Label" : "Caption";
            for (const std::string_view part : {"Font", "Face", "Size"}) {
                if (const std::uint16_t stated = reader.word(); stated != unstatedStyle) {
                    node.set(kind + std::string(part), part == "Size" ? stated / 20.0 : stated);
                }
            }
        } else if (tag == tags::represent) {
            Node& represent = node.add("represent");
            represent.set("object", std::to_string(reader.unsignedOf(4)));
            const PropertyTag* represented = propertyTagged(reader.word());
            represent.set("attribute", represented ? represented->name : "");
            refusal_ = treeFault(++count_, 0);
        } else if (tag == tags::dataPoints) {
            while (reader.left() >= sizeof(double)) {
                node.text.append(node.text.empty() ? "" : " ")
                    .append(valueAsText({.type = ValueType::Real}, reader.take(sizeof(double)))
                                .value_or("0"));
            }
        } else if (tag == tags::otherAttribute) {
            readOtherAttribute(node, value);
        } else {
            readAttribute(node, tag, value);
        }
    }

    static void readOtherAttribute(Node& node, std::string_view value) {
        const std::string_view name = value.substr(0, value.find('='));
        value.remove_prefix(std::min(value.size(), name.size() + 1));
        if (isXmlName(name)) {
            node.set(name, plainString(std::string(2, '\0').append(value)));
        } else if (name.empty() && isXmlName(value) &&
                   node.name == unknownTagName(tags::otherObject)) {
            node.name = value;
        }
    }

    static void readAttribute(Node& node, std::uint16_t tag, std::string_view value) {
        std::optional<std::string> text;
        const PropertyTag* property = propertyTagged(tag);
        // CDXML has no name for the side that ChemDraw itself chose for a double bond.
        const bool automaticSide =
            tag == tags::doublePosition && ByteReader(value).word() <= UINT8_MAX;
        if (property && !automaticSide) {
            text = valueAsText(propertyIn(node, *property), value);
        }
        if (text) {
            node.set(property->name, *text);
        } else {
            node.set(unknownTagName(tag), toHex(value));
        }
    }

    std::size_t size_;
    ByteReader reader_;
    CodePages codePages_;
    int count_ = 0;
    std::size_t itemStart_ = 0;
    std::string fault_;
    std::optional<Problem> refusal_;
};

} // namespace

Result<Tree> decodeCdx(std::string_view bytes) {
    const std::string decoded = bytes.starts_with(cdxSignature) ? "" : fromBase64(bytes);
    bytes = decoded.empty() ? bytes : decoded;
    if (!bytes.starts_with(cdxSignature)) {
        return Problem{"this is not a CDX file: it does not start with VjCD0100"};
    }
    return CdxDecoder(bytes).decode();
}

} // namespace locant::exchange::chemdraw
