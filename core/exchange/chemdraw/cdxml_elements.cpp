#include "exchange/chemdraw/cdxml_elements.h"

#include "exchange/completion.h"
#include "molecule/limit_faults.h"

#include <QXmlStreamReader>

namespace locant::exchange {
namespace {

class CdxmlReader {
public:
    CdxmlReader(std::string_view text, StatedTable& table)
        : text_(QString::fromUtf8(QByteArrayView(text))), xml_(text_), table_(table) {}

    Result<CdxmlElements> read() {
        while (!xml_.atEnd()) {
            const auto token = xml_.readNext();
            if (token == QXmlStreamReader::DTD && !xml_.entityDeclarations().isEmpty()) {
                xml_.raiseError("it declares entities of its own");
            } else if (token == QXmlStreamReader::StartElement) {
                startElement();
            } else if (token == QXmlStreamReader::EndElement && xml_.name() == u"n") {
                node_ = elements_.nodes[node_].parent;
            }
            constexpr int mostNodesEach = 5;
            if (auto problem = limits::sizeFault(std::ssize(elements_.nodes) / mostNodesEach)) {
                return *problem;
            }
        }
        if (xml_.hasError()) {
            const auto offset =
                static_cast<int>(QStringView(text_).left(xml_.characterOffset()).toUtf8().size());
            QString cause = xml_.errorString();
            cause.chop(cause.endsWith('.') ? 1 : 0);
            return Problem{"damaged CDXML: " +
                               (cause.left(1).toLower() + cause.mid(1)).toStdString(),
                           Span{offset, offset}};
        }
        return std::move(elements_);
    }

private:
    QStringView attribute(const char* name) const {
        return attributes_.value(QLatin1StringView(name));
    }

    int number(const char* name, int least, int most) {
        bool valid = true;
        const int value = attribute(name).isEmpty() ? 0 : attribute(name).toInt(&valid);
        if (!valid || value < least || value > most) {
            xml_.raiseError(QString("the attribute %1 has an impossible value").arg(name));
            return 0;
        }
        return value;
    }

    std::vector<int> ids(const char* name) const {
        std::vector<int> list;
        for (const QStringView id : attribute(name).split(u' ', Qt::SkipEmptyParts)) {
            list.push_back(id.toInt());
        }
        return list;
    }

    void startElement() {
        attributes_ = xml_.attributes();
        const QStringView name = xml_.name();
        if (std::exchange(atRoot_, false)) {
            if (name != u"CDXML") {
                xml_.raiseError("its first element is not CDXML");
            }
            const double stated = attribute("BondLength").toDouble();
            bondLength_ = stated > 0 ? stated : bondLength_;
        } else if (name == u"n") {
            readNode();
        } else if (name == u"b") {
            readBond();
        } else if (name == u"t") {
            readText();
        } else if (name == u"fragment" && node_ >= 0) {
            elements_.nodes[node_].isGroup = true;
            elements_.nodes[node_].connectionOrder = ids("ConnectionOrder");
        } else if (name == u"arrow" || name == u"scheme") {
            table_.lose("reaction arrows");
        } else if (name == u"bracketedgroup") {
            table_.lose("polymer, mixture and repeat brackets");
        } else if (name == u"objecttag" || name == u"fonttable" || name == u"colortable") {
            xml_.skipCurrentElement();
        } else if (name != u"page" && name != u"group" && name != u"fragment" &&
                   attribute("SupersededBy").isEmpty()) {
            if (name != u"step" && !isChargeSymbol()) {
                table_.lose("graphics other than structures");
            }
            xml_.skipCurrentElement();
        }
    }

    /// A drawn plus or dot repeats what its atom states.
    bool isChargeSymbol() const {
        const QStringView symbol = attribute("SymbolType");
        return symbol.endsWith(u"Plus") || symbol.endsWith(u"Minus") || symbol == u"Electron";
    }

    void readNode() {
        CdxmlNode node{.id = attribute("id").toInt(), .parent = node_};
        Atom& atom = node.atom;
        if (const auto place = attribute("p").split(u' ', Qt::SkipEmptyParts); place.size() >= 2) {
            atom.position = Point{place[0].toDouble(), place[1].toDouble()} / bondLength_;
        }
        if (!attribute("Element").isEmpty()) {
            atom.element = static_cast<Element>(number("Element", 1, elementCount));
        }
        atom.charge = number("Charge", -15, 15);
        atom.isotope = number("Isotope", 0, 999);
        if (!attribute("NumHydrogens").isEmpty()) {
            atom.fixedHydrogens = number("NumHydrogens", 0, 9);
        }
        const QStringView radical = attribute("Radical");
        atom.radicalElectrons = radical == u"Doublet" ? 1 : radical.endsWith(u"let") ? 2 : 0;
        const QStringView type = attribute("NodeType");
        if (type == u"ExternalConnectionPoint") {
            atom = {.element = Element::None,
                    .placeholder = Placeholder::AttachmentPoint,
                    .position = atom.position};
        } else {
            node.isLabelOnly = !type.isEmpty() && type != u"Element";
        }
        if (const QStringView group = attribute("EnhancedStereoType");
            group == u"And" || group == u"Or") {
            table_.lose("AND and OR stereo groups");
        }
        node.bondOrdering = ids("BondOrdering");
        node_ = static_cast<int>(elements_.nodes.size());
        elements_.nodes.push_back(std::move(node));
    }

    void readBond() {
        CdxmlBond read{attribute("id").toInt(), {attribute("B").toInt(), attribute("E").toInt()}};
        Bond& bond = read.bond;
        const QStringView order = attribute("Order");
        const QStringView display = attribute("Display");
        read.aromatic = order == u"1.5";
        if (order == u"2" || order == u"3") {
            bond.order = static_cast<BondOrder>(order.toInt());
            bond.geometryUnknown = order == u"2" && display == u"Wavy";
        } else if (order == u"dative") {
            bond.order = BondOrder::Coordinate;
        } else if (order == u"hydrogen" || order == u"ionic") {
            table_.lose("hydrogen bonds and ionic bonds");
            return;
        } else if (!order.isEmpty() && order != u"1" && !read.aromatic) {
            table_.lose("query bonds and bonds of other orders (read as single bonds)");
        } else if (display.startsWith(u"WedgedHash")) {
            bond.wedge = Wedge::Hashed;
        } else if (display.contains(u"Wedge")) {
            bond.wedge = Wedge::Solid;
        } else if (display == u"Wavy") {
            bond.wedge = Wedge::Wavy;
        } else if (!display.isEmpty() && display != u"Solid" && !read.aromatic) {
            table_.lose("bold, dashed and unwedged hashed bonds (drawn plain)");
        }
        if (bond.wedge != Wedge::None && display.endsWith(u"End")) {
            std::swap(bond.begin, bond.end);
        }
        elements_.bonds.push_back(read);
    }

    void readText() {
        std::string text;
        while (xml_.readNextStartElement()) {
            text += xml_.readElementText(QXmlStreamReader::SkipChildElements).toStdString();
        }
        if (node_ >= 0) {
            elements_.nodes[node_].label = text;
        } else {
            elements_.captions += (elements_.captions.empty() ? "" : "\n") + text;
        }
    }

    QString text_;
    QXmlStreamReader xml_;
    QXmlStreamAttributes attributes_;
    StatedTable& table_;
    CdxmlElements elements_;
    bool atRoot_ = true;
    /// In points; this is ChemDraw's default.
    double bondLength_ = 30;
    /// The innermost node that is open.
    int node_ = -1;
};

} // namespace

Result<CdxmlElements> readCdxmlElements(std::string_view text, StatedTable& table) {
    return CdxmlReader(text, table).read();
}

} // namespace locant::exchange
