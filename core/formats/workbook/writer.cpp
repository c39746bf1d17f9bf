#include "formats/workbook/writer.h"

#include "formats/text.h"
#include "formats/workbook/cell_text.h"
#include "formats/workbook/markup.h"
#include "formats/workbook/package.h"

#include <algorithm>

namespace locant::workbook {
namespace {

const std::string schemas = "http://schemas.openxmlformats.org/";
const std::string bookPart = "xl/workbook.xml";
const std::string sheetPart = "xl/worksheets/sheet1.xml";
const std::string stylesPart = "xl/styles.xml";
const std::string drawingPart = "xl/drawings/drawing1.xml";

// Places among the `cellXfs` below. Format 49 keeps a cell text when someone edits it.
constexpr std::string_view headingStyle = "1";
constexpr std::string_view textStyle = "2";
constexpr std::string_view plainNumberStyle = "3";
constexpr const char* stylesMarkup =
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
    R"(<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>)"
    R"(<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" )"
    R"(applyAlignment="1"><alignment vertical="center"/></xf>)"
    R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1">)"
    R"(<alignment vertical="center"/></xf></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

constexpr const char* frozenHeader =
    R"(<sheetViews><sheetView tabSelected="1" workbookViewId="0">)"
    R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>)"
    R"(</sheetView></sheetViews>)";

std::string partWith(const std::string& root, const std::string& schema,
                     const std::string& content) {
    const bool namesOthers = root == "workbook" || root == "worksheet";
    return R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)"
           "\n" +
           tagged(root,
                  attributeText("xmlns", schemas + schema) +
                      attributeText("xmlns:r", namesOthers
                                                   ? schemas + "officeDocument/2006/relationships"
                                                   : ""),
                  content);
}

std::string spreadsheetPartWith(const std::string& root, const std::string& content) {
    return partWith(root, "spreadsheetml/2006/main", content);
}

std::string relationsPartWith(const std::string& content) {
    return partWith("Relationships", "package/2006/relationships", content);
}

std::string contentTypes(bool hasDiagrams) {
    const std::string vendor = "application/vnd.openxmlformats-";
    const auto usual = [](const char* extension, const std::string& type) {
        return tagged("Default",
                      attributeText("Extension", extension) + attributeText("ContentType", type),
                      "");
    };
    const auto special = [&](const std::string& part, const std::string& type) {
        return tagged("Override",
                      attributeText("PartName", '/' + part) +
                          attributeText("ContentType", vendor + "officedocument." + type + "+xml"),
                      "");
    };
    return partWith("Types", "package/2006/content-types",
                    usual("rels", vendor + "package.relationships+xml") +
                        usual("xml", "application/xml") + usual("png", "image/png") +
                        special(bookPart, "spreadsheetml.sheet.main") +
                        special(sheetPart, "spreadsheetml.worksheet") +
                        special(stylesPart, "spreadsheetml.styles") +
                        (hasDiagrams ? special(drawingPart, "drawing") : ""));
}

class BookMaker {
public:
    explicit BookMaker(const std::vector<std::string>& headings) : widths_(headings.size()) {
        std::string cells = cellMarkup(0, 1, {std::string(diagramHeading)}, headingStyle);
        for (int column = 1; const std::string& heading : headings) {
            cells += textOrNumber(column++, {heading}, headingStyle);
        }
        rows_ = tagged("row", attributeText("r", "1"), cells);
    }

    void add(const NewRow& row) {
        constexpr int firstField = 3;
        constexpr int heightInPoints = (diagramHeight + 4) * 3 / 4;
        std::string attributes = attributeText("r", std::to_string(++lastRow_));
        std::string cells;
        for (int column = 1; column <= std::ssize(row.cells); ++column) {
            const NewCell cell{row.cells[column - 1], column >= firstField};
            cells += textOrNumber(column, cell, cell.isNumber() ? plainNumberStyle : textStyle);
        }
        if (!row.diagram.empty()) {
            attributes += attributeText("ht", std::to_string(heightInPoints)) +
                          attributeText("customHeight", "1");
            addDiagram(row.diagram);
        }
        rows_ += tagged("row", attributes, cells);
    }

    Result<std::string> packed() {
        const bool hasDiagrams = !anchors_.empty();
        const std::string range = "A1:" + cellReference(static_cast<int>(widths_.size()), lastRow_);
        parts_["[Content_Types].xml"] = contentTypes(hasDiagrams);
        parts_[relationsPartOf("")] =
            relationsPartWith(relationMarkup("book", "officeDocument", bookPart));
        parts_[bookPart] = spreadsheetPartWith(
            "workbook", R"(<bookViews><workbookView/></bookViews>)"
                        R"(<sheets><sheet name="Structures" sheetId="1" r:id="sheet"/></sheets>)");
        parts_[relationsPartOf(bookPart)] =
            relationsPartWith(relationMarkup("sheet", "worksheet", sheetPart) +
                              relationMarkup("styles", "styles", stylesPart));
        parts_[stylesPart] = spreadsheetPartWith("styleSheet", stylesMarkup);
        parts_[sheetPart] = spreadsheetPartWith(
            "worksheet", frozenHeader + columns() + tagged("sheetData", "", rows_) +
                             tagged("autoFilter", attributeText("ref", range), "") +
                             (hasDiagrams ? R"(<drawing r:id="drawing"/>)" : ""));
        if (hasDiagrams) {
            parts_[relationsPartOf(sheetPart)] =
                relationsPartWith(relationMarkup("drawing", "drawing", drawingPart));
            parts_[drawingPart] = partWith("wsDr", "drawingml/2006/spreadsheetDrawing", anchors_);
            parts_[relationsPartOf(drawingPart)] = relationsPartWith(diagramRelations_);
        }
        return problem_ ? *problem_ : Package().changed(parts_);
    }

private:
    std::string textOrNumber(int column, const NewCell& cell, std::string_view style) {
        problem_ = problem_ ? problem_ : cellFault(cell.text, column, lastRow_);
        widths_.at(column - 1) = std::max(widths_.at(column - 1), characterCount(cell.text));
        return cell.text.empty() ? "" : cellMarkup(column, lastRow_, cell, style);
    }

    void addDiagram(const std::string& png) {
        const std::string id = diagramIdOf(png);
        anchors_ += anchorMarkup(lastRow_, lastRow_, id);
        if (parts_.try_emplace(diagramPartOf(id), png).second) {
            diagramRelations_ += relationMarkup(id, "image", diagramPartOf(id));
        }
    }

    std::string columns() const {
        constexpr int pixelsPerCharacter = 7;
        std::string list;
        for (int column = 0; column <= std::ssize(widths_); ++column) {
            const int width = column == 0 ? diagramWidth / pixelsPerCharacter + 1
                                          : std::clamp(widths_[column - 1] + 4, 10, 50);
            const std::string number = std::to_string(column + 1);
            list += tagged("col",
                           attributeText("min", number) + attributeText("max", number) +
                               attributeText("width", std::to_string(width)) +
                               attributeText("customWidth", "1"),
                           "");
        }
        return tagged("cols", "", list);
    }

    /// In characters, after the column of diagrams.
    std::vector<int> widths_;
    int lastRow_ = 1;
    std::string rows_;
    std::string anchors_;
    std::string diagramRelations_;
    Package::Changes parts_;
    std::optional<Problem> problem_;
};

} // namespace

std::optional<Problem> cellFault(std::string_view text, int column, int row) {
    if (row > mostRows || column >= mostColumns) {
        return Problem{"a sheet holds at most 1,048,576 rows and 16,384 columns"};
    }
    if (characterCount(text) > mostCellCharacters) {
        return Problem{"cell " + cellReference(column, row) +
                       " would pass a workbook's limit of 32,767 characters"};
    }
    return std::nullopt;
}

Result<std::string> write(const std::vector<std::string>& headings,
                          const std::vector<NewRow>& rows) {
    if (auto fault =
            cellFault({}, static_cast<int>(headings.size()), static_cast<int>(rows.size()) + 1)) {
        return *fault;
    }
    BookMaker book(headings);
    for (const NewRow& row : rows) {
        book.add(row);
    }
    return book.packed();
}

} // namespace locant::workbook
