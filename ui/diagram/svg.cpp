#include "diagram/svg.h"

#include "diagram/cargo.h"
#include "vision/files/carried.h"

#include <QBuffer>
#include <QTransform>
#include <QXmlStreamWriter>
#include <QtMath>

namespace locant {
namespace {

QString svgNumber(double value) {
    return QString::number(std::round(value * 1000) / 1000 + 0.0, 'g', 12);
}

QString pathData(const QPainterPath& path) {
    QString data;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element node = path.elementAt(index);
        data += node.isMoveTo() ? 'M' : node.isLineTo() ? 'L' : node.isCurveTo() ? 'C' : ' ';
        data += svgNumber(node.x) + ' ' + svgNumber(node.y);
    }
    return data;
}

QString polygonData(const QPolygonF& points, bool closed) {
    QPainterPath path;
    path.addPolygon(points);
    return pathData(path) + (closed ? "Z" : "");
}

class SvgWriter {
public:
    SvgWriter(QByteArray* bytes, const Plate& plate) : xml_(bytes), plate_(plate) {
        toPoints_.scale(plate.pointsPerBond, plate.pointsPerBond);
        toPoints_.translate(-plate.frame.left(), -plate.frame.top());
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
    }

    void write(const Cargo& cargo, const PictureOptions& options) {
        const QString width = svgNumber(plate_.size().width());
        const QString height = svgNumber(plate_.size().height());
        xml_.writeStartDocument();
        open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                     {"width", width + "pt"},
                     {"height", height + "pt"},
                     {"viewBox", "0 0 " + width + ' ' + height}});
        writeMetadata(cargo);
        if (!options.transparent) {
            leaf("rect", {{"width", width}, {"height", height}, {"fill", "#ffffff"}});
        }
        for (const Inset& inset : plate_.marks.insets) {
            writeInset(inset);
        }
        writePatches(plate_.marks.grounds);
        writeBonds();
        writePatches(plate_.marks.patches);
        for (const Lettering& lettering : plate_.marks.letters) {
            if (options.textAsOutlines) {
                writeOutline(lettering);
            } else {
                writeText(lettering);
            }
        }
        xml_.writeEndDocument();
    }

private:
    using Attributes = std::initializer_list<std::pair<QString, QString>>;

    void open(const QString& name, Attributes attributes = {}) {
        xml_.writeStartElement(name);
        for (const auto& [key, value] : attributes) {
            xml_.writeAttribute(key, legalInXml(value));
        }
    }

    void leaf(const QString& name, Attributes attributes, const QString& text = {}) {
        open(name, attributes);
        if (!text.isEmpty()) {
            xml_.writeCharacters(legalInXml(text));
        }
        xml_.writeEndElement();
    }

    void writeMetadata(const Cargo& cargo) {
        if (!plate_.document.name.empty()) {
            leaf("title", {}, QString::fromStdString(plate_.document.name));
        }
        open("metadata");
        leaf("molfile", {{"xmlns", vision::molfileNamespace}, {"xml:space", "preserve"}},
             cargo.molfile);
        if (!cargo.cdxml.isEmpty()) {
            leaf("cdxml", {{"xmlns", vision::cdxmlNamespace}, {"xml:space", "preserve"}},
                 cargo.cdxml);
        }
        xml_.writeEndElement();
    }

    void writeBonds() {
        const Marks& marks = plate_.marks;
        const QString ink = inkColour(Theme::Light).name();
        open("g", {{"fill", "none"},
                   {"stroke", ink},
                   {"stroke-width", svgNumber(marks.lineWidth * plate_.pointsPerBond)},
                   {"stroke-miterlimit", svgNumber(Marks::mitreLimit)}});
        for (const Polyline& line : marks.lines) {
            leaf("path", {{"d", polygonData(toPoints_.map(line.points), line.closed)}});
        }
        for (const QPainterPath& curve : marks.curves) {
            leaf("path", {{"d", pathData(toPoints_.map(curve))}});
        }
        xml_.writeEndElement();
        for (const QPolygonF& solid : marks.solids) {
            leaf("path", {{"fill", ink}, {"d", polygonData(toPoints_.map(solid), true)}});
        }
    }

    void writePatches(const std::vector<Patch>& patches) {
        for (const Patch& patch : patches) {
            const QString colour =
                (patch.colour.isValid() ? patch.colour : inkColour(Theme::Light)).name();
            const QPainterPath path = toPoints_.map(patch.path);
            const bool closed =
                path.elementCount() > 2 && QPointF(path.elementAt(0)) == path.currentPosition();
            const QString data = pathData(path) + (closed ? "Z" : "");
            if (patch.width > 0) {
                leaf("path", {{"fill", "none"},
                              {"stroke", colour},
                              {"stroke-width", svgNumber(patch.width * plate_.pointsPerBond)},
                              {"d", data}});
            } else {
                leaf("path", {{"fill", colour}, {"d", data}});
            }
        }
    }

    void writeInset(const Inset& inset) {
        QBuffer png;
        inset.image.save(&png, "PNG");
        const QRectF box = toPoints_.mapRect(inset.box);
        leaf("image", {{"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                       {"x", svgNumber(box.x())},
                       {"y", svgNumber(box.y())},
                       {"width", svgNumber(box.width())},
                       {"height", svgNumber(box.height())},
                       {"preserveAspectRatio", "none"},
                       {"xlink:href", "data:image/png;base64," + png.data().toBase64()}});
    }

    void writeOutline(const Lettering& lettering) {
        const QPainterPath outline =
            (lettering.placement() * toPoints_).map(lettering.outline->path);
        leaf("path",
             {{"fill", colourOf(lettering, Theme::Light).name()}, {"d", pathData(outline)}});
    }

    void writeText(const Lettering& lettering) {
        const QPointF origin = toPoints_.map(QPointF(lettering.origin.x, lettering.origin.y));
        const QString family = QString(lettering.family).remove('\'').remove('\\');
        open("text", {{"x", svgNumber(origin.x())},
                      {"y", svgNumber(origin.y())},
                      {"font-family", '\'' + family + "', sans-serif"},
                      {"font-size", svgNumber(lettering.size * plate_.pointsPerBond)},
                      {"font-style", lettering.italic ? "italic" : "normal"},
                      {"fill", colourOf(lettering, Theme::Light).name()},
                      {"xml:space", "preserve"}});
        if (lettering.bold) {
            xml_.writeAttribute("font-weight", "bold");
        }
        if (lettering.angle != 0) {
            xml_.writeAttribute("transform",
                                QString("rotate(%1 %2 %3)")
                                    .arg(svgNumber(qRadiansToDegrees(lettering.angle)),
                                         svgNumber(origin.x()), svgNumber(origin.y())));
        }
        xml_.writeCharacters(legalInXml(lettering.text));
        xml_.writeEndElement();
    }

    QXmlStreamWriter xml_;
    const Plate& plate_;
    QTransform toPoints_;
};

} // namespace

QByteArray writeSvg(const Plate& plate, const QString& molfile, const PictureOptions& options,
                    const QString& cdxml) {
    QByteArray bytes;
    SvgWriter(&bytes, plate).write({molfile, cdxml}, options);
    return bytes;
}

QString molfileInSvg(const QByteArray& svg) {
    for (const vision::Carried& carried : vision::carriedBy(svg.toStdString())) {
        if (carried.format == "mol") {
            return QString::fromStdString(carried.texts.front());
        }
    }
    return {};
}

} // namespace locant
