#include "formats/workbook/markup.h"

#include "formats/workbook/cell_text.h"
#include "formats/workbook/writer.h"

#include <QCryptographicHash>
#include <QString>

namespace locant::workbook {
namespace {

std::string escapedXml(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text)).toHtmlEscaped().toStdString();
}

} // namespace

bool NewCell::isNumber() const {
    return mayBeNumber && exactNumber(text);
}

std::string attributeText(std::string_view name, std::string_view value) {
    return value.empty() ? "" : ' ' + std::string(name) + "=\"" + escapedXml(value) + '"';
}

std::string tagged(const std::string& name, const std::string& attributes,
                   const std::string& content) {
    return '<' + name + attributes + '>' + content + "</" + name + '>';
}

std::string cellMarkup(int column, int row, const NewCell& cell, std::string_view style,
                       const std::string& prefix) {
    const std::string start =
        attributeText("r", cellReference(column, row)) + attributeText("s", style);
    if (cell.text.empty() || cell.isNumber()) {
        return tagged(prefix + 'c', start,
                      cell.text.empty() ? "" : tagged(prefix + 'v', "", cell.text));
    }
    const std::string text = tagged(prefix + 't', attributeText("xml:space", "preserve"),
                                    escapedXml(escapedCell(cell.text)));
    return tagged(prefix + 'c', start + attributeText("t", "inlineStr"),
                  tagged(prefix + "is", "", text));
}

std::string anchorMarkup(int row, int shapeId, const std::string& diagramId) {
    constexpr int emuPerPixel = 9525;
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
        .arg(QString::fromUtf8(QByteArrayView(diagramDescription)),
             QString::fromStdString(diagramId))
        .toStdString();
}

std::string diagramIdOf(std::string_view png) {
    return "diagram" + QCryptographicHash::hash(QByteArrayView(png), QCryptographicHash::Sha1)
                           .toHex()
                           .toStdString();
}

std::string diagramPartOf(const std::string& diagramId) {
    return "xl/media/" + diagramId + ".png";
}

std::string relationMarkup(const std::string& id, const std::string& type,
                           const std::string& part) {
    const std::string types =
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    return "<Relationship" + attributeText("Id", id) + attributeText("Target", '/' + part) +
           attributeText("Type", types + type) + "/>";
}

} // namespace locant::workbook
