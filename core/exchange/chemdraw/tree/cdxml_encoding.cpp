#include "exchange/chemdraw/tree/encodings.h"
#include "molecule/input_limits.h"

#include <QXmlStreamReader>

namespace locant::exchange::chemdraw {
namespace {

/// Room for the document, its page, and an object's own parts, beside the groups.
constexpr std::size_t levelsBesideGroups = 8;

bool isForbiddenInXml(char16_t unit) {
    return (unit < ' ' && unit != '\t' && unit != '\n' && unit != '\r') || unit >= 0xFFFE;
}

/// ChemDraw writes control characters that XML forbids.
QString withoutControls(std::string_view text) {
    QString clean = QString::fromUtf8(QByteArrayView(text));
    for (QChar& unit : clean) {
        unit = isForbiddenInXml(unit.unicode()) ? u' ' : unit;
    }
    return clean;
}

std::string utf8Of(QStringView text) {
    return text.toUtf8().toStdString();
}

void appendEscaped(std::string& xml, std::string_view text, bool inAttribute) {
    const bool plain = std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
    const std::string clean = plain ? std::string() : withoutControls(text).toStdString();
    for (const char byte : plain ? text : std::string_view(clean)) {
        if (byte == '&' || byte == '<' || byte == '>') {
            xml += byte == '&' ? "&amp;" : byte == '<' ? "&lt;" : "&gt;";
        } else if (inAttribute && byte == '"') {
            xml += "&quot;";
        } else if (byte == '\r' || (inAttribute && (byte == '\n' || byte == '\t'))) {
            xml.append("&#").append(std::to_string(byte)).append(";");
        } else {
            xml += byte;
        }
    }
}

void appendElement(std::string& xml, const Node& node, bool inText) {
    xml.append("<").append(node.name);
    for (const auto& [name, value] : node.attributes) {
        xml.append(" ").append(name).append("=\"");
        appendEscaped(xml, value, true);
        xml += '"';
    }
    if (node.children.empty() && node.text.empty()) {
        xml += "/>";
    } else {
        const bool isText = inText || node.name == "t" || !node.text.empty();
        xml += isText ? ">" : ">\n";
        appendEscaped(xml, node.text, false);
        for (const Node& child : node.children) {
            appendElement(xml, child, isText);
        }
        xml.append("</").append(node.name).append(">");
    }
    xml += inText ? "" : "\n";
}

Problem xmlDamage(const QXmlStreamReader& xml, QStringView text) {
    const auto offset = static_cast<int>(text.left(xml.characterOffset()).toUtf8().size());
    QString cause = xml.errorString();
    cause.chop(cause.endsWith('.') ? 1 : 0);
    return {"damaged CDXML: " + (cause.left(1).toLower() + cause.mid(1)).toStdString(),
            Span{offset, offset}};
}

} // namespace

std::optional<Problem> treeFault(int nodes, std::size_t depth) {
    if (depth > limits::pageNesting + levelsBesideGroups) {
        return Problem{"objects are nested past the limit of " +
                       std::to_string(limits::pageNesting) + " deep"};
    }
    if (nodes > mostNodes) {
        return Problem{"the file is past the limit of a million elements"};
    }
    return std::nullopt;
}

Result<Tree> decodeCdxml(std::string_view text) {
    const QString clean = withoutControls(text).trimmed();
    QXmlStreamReader xml(clean);
    xml.setNamespaceProcessing(false);
    Tree tree;
    std::vector<Node*> open;
    int count = 0;
    while (!xml.atEnd() && (count == 0 || !open.empty())) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::DTD && !xml.entityDeclarations().isEmpty()) {
            xml.raiseError("it declares entities of its own");
        } else if (token == QXmlStreamReader::StartElement) {
            if (auto problem = treeFault(++count, open.size())) {
                return *problem;
            }
            Node& node = open.empty() ? tree.root : open.back()->children.emplace_back();
            node.name = utf8Of(xml.qualifiedName());
            node.finished = false;
            for (const QXmlStreamAttribute& attribute : xml.attributes()) {
                node.attributes.emplace_back(utf8Of(attribute.qualifiedName()),
                                             utf8Of(attribute.value()));
            }
            open.push_back(&node);
            if (tree.root.name != "CDXML") {
                xml.raiseError("its first element is not CDXML");
            }
        } else if (token == QXmlStreamReader::EndElement) {
            open.back()->finished = true;
            open.pop_back();
        } else if (token == QXmlStreamReader::Characters && !open.empty() &&
                   (open.back()->name == "s" || !xml.isWhitespace())) {
            open.back()->text += utf8Of(xml.text());
        }
    }
    if (xml.hasError()) {
        tree.damage = xmlDamage(xml, clean);
        const auto skipped = static_cast<int>(std::min(text.find('<'), text.size()));
        const int at = std::min(tree.damage->place->begin + skipped, static_cast<int>(text.size()));
        tree.damage->place = Span{at, at};
    }
    if (tree.root.name != "CDXML") {
        return tree.damage.value_or(Problem{"this is not a CDXML document"});
    }
    return tree;
}

std::string encodeCdxml(const Node& root) {
    std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n"
                      "<!DOCTYPE CDXML SYSTEM \"http://www.cambridgesoft.com/xml/cdxml.dtd\" >\n";
    appendElement(xml, root, false);
    return xml;
}

} // namespace locant::exchange::chemdraw
