#include "formats/workbook/reader.h"

#include "formats/text.h"
#include "formats/workbook/xml_element.h"

#include <algorithm>

namespace locant::workbook {
namespace {

/// One long text may be shared by a million cells.
constexpr std::size_t mostSheetBytes = std::size_t{512} << 20;
constexpr std::size_t mostTabs = 1000;

/// The runs of a rich text joined, without the reading aids of Japanese.
std::string plainTextOf(const XmlElement& item) {
    std::string text;
    for (const XmlElement& child : item.children) {
        const XmlElement* run = child.name == "r" ? child.find("t") : &child;
        if (run != nullptr && run->name == "t") {
            text += run->text;
        }
    }
    return unescapedCell(std::move(text));
}

} // namespace

CsvRow Sheet::peek(std::size_t ahead) const {
    const int number = static_cast<int>(ahead) + 1;
    const auto row = std::ranges::lower_bound(rows, number, {}, &Row::number);
    if (row == rows.end() || row->number > number) {
        return {.lineCount = row == rows.end() ? 0 : row->number - number};
    }
    // Rows are as wide as the sheet, as in a CSV file, unless a stray cell lies far out.
    constexpr int widestPadding = 256;
    CsvRow result{.lineCount = 1};
    result.cells.resize(std::min(width, widestPadding));
    for (const auto& [column, text] : row->cells) {
        result.cells.resize(std::max<std::size_t>(result.cells.size(), column + 1));
        result.cells[column].text = text;
    }
    return result;
}

bool mayBeWorkbook(std::string_view firstBytes) {
    return firstBytes.starts_with("PK\x03\x04");
}

Result<Reader> Reader::open(std::string_view bytes) {
    Result<Package> package = Package::open(bytes);
    if (!package) {
        return package.problem();
    }
    Reader reader;
    reader.package_ = *std::move(package);
    reader.mainPart_ = reader.package_.related("", "officeDocument");
    const Result<std::string> xml = reader.package_.read(reader.mainPart_);
    std::map<std::string, std::string, std::less<>> worksheets;
    for (const Relation& relation : reader.package_.relationsOf(reader.mainPart_)) {
        if (relation.type == "worksheet") {
            worksheets[relation.id] = relation.target;
        }
    }
    for (const XmlElement& sheet : elementsNamed(xml ? *xml : "", "sheet")) {
        // Each part serves once, so that a small file cannot ask for endless work.
        const auto part = worksheets.find(sheet.attribute("id"));
        if (part != worksheets.end() && reader.tabs_.size() < mostTabs &&
            std::ranges::count(reader.tabs_, part->second, &SheetTab::part) == 0) {
            reader.tabs_.push_back({std::string(sheet.attribute("name")), part->second,
                                    sheet.attribute("state").ends_with("idden")});
        }
    }
    if (reader.tabs_.empty()) {
        return Problem{"this archive is not an .xlsx workbook; unpack it, or save it as .xlsx"};
    }
    for (const XmlElement& properties : elementsNamed(*xml, "workbookPr")) {
        const std::string_view flag = properties.attribute("date1904");
        reader.datesFrom1904_ = reader.datesFrom1904_ || flag == "1" || flag == "true";
    }
    reader.readStyles();
    if (const std::optional<Problem> problem = reader.readStrings()) {
        return *problem;
    }
    return reader;
}

std::optional<Problem> Reader::readStrings() {
    const std::string part = package_.related(mainPart_, "sharedStrings");
    if (part.empty()) {
        return std::nullopt;
    }
    const Result<std::string> xml = package_.read(part);
    if (!xml) {
        return xml.problem();
    }
    return forEachElement(*xml, "si", [this](const XmlElement& item) {
        strings_.push_back(plainTextOf(item));
        return true;
    });
}

void Reader::readStyles() {
    const Result<std::string> xml = package_.read(package_.related(mainPart_, "styles"));
    if (!xml) {
        return;
    }
    std::map<int, NumberStyle> custom;
    for (const XmlElement& format : elementsNamed(*xml, "numFmt")) {
        const int id = wholeNumber(format.attribute("numFmtId"), 0);
        custom.emplace(id, numberStyleOf(id, format.attribute("formatCode")));
    }
    for (const XmlElement& list : elementsNamed(*xml, "cellXfs")) {
        for (const XmlElement& style : list.children) {
            const int id = wholeNumber(style.attribute("numFmtId"), 0);
            styles_.push_back(custom.contains(id) ? custom[id] : numberStyleOf(id, {}));
        }
    }
}

std::string Reader::textOf(const XmlElement& cell) const {
    if (const XmlElement* item = cell.find("is")) {
        return plainTextOf(*item);
    }
    const XmlElement* value = cell.find("v");
    if (value == nullptr || value->text.empty()) {
        // A script may write a formula without working it out.
        const XmlElement* formula = cell.find("f");
        const bool blankResult = value != nullptr && cell.attribute("t") == "str";
        return formula == nullptr || formula->text.empty() || blankResult ? ""
                                                                          : '=' + formula->text;
    }
    const std::string_view type = cell.attribute("t");
    if (type == "s") {
        const int index = wholeNumber(trimmed(value->text), -1);
        return index >= 0 && index < std::ssize(strings_) ? strings_[index] : "#REF!";
    }
    if (type == "b") {
        return value->text == "0" ? "FALSE" : "TRUE";
    }
    if (!type.empty() && type != "n") {
        return unescapedCell(value->text);
    }
    const int style = wholeNumber(cell.attribute("s"), 0);
    return shownNumber(trimmed(value->text),
                       style < std::ssize(styles_) ? styles_[style] : NumberStyle(),
                       datesFrom1904_);
}

Result<Sheet> Reader::read(int tab, int lastRow) const {
    const Result<std::string> xml = package_.read(tabs_[tab].part);
    if (!xml) {
        return xml.problem();
    }
    Sheet sheet;
    std::size_t bytes = 0;
    int number = 0;
    bool orderly = true;
    const auto takeRow = [&](const XmlElement& element) {
        Sheet::Row row{.number = wholeNumber(element.attribute("r"), number + 1)};
        orderly = row.number > number && row.number <= mostRows;
        number = row.number;
        int column = -1;
        for (const XmlElement& cell : element.children) {
            if (cell.name != "c" || bytes > mostSheetBytes) {
                continue;
            }
            column = columnOfReference(cell.attribute("r"), column + 1);
            orderly = orderly && column < mostColumns;
            if (std::string text(trimmed(textOf(cell))); !text.empty()) {
                bytes += text.size();
                sheet.width = std::max(sheet.width, column + 1);
                row.cells.emplace_back(column, std::move(text));
            }
        }
        if (!row.cells.empty()) {
            bytes += row.cells.back().first;
            sheet.rows.push_back(std::move(row));
        }
        return orderly && bytes <= mostSheetBytes && (lastRow == mostRows || number < lastRow);
    };
    if (const std::optional<Problem> problem = forEachElement(*xml, "row", takeRow)) {
        return *problem;
    }
    if (!orderly) {
        return Problem{"the workbook is damaged: row " + std::to_string(number) +
                       " is out of order or past the edge of the sheet"};
    }
    if (bytes > mostSheetBytes) {
        return Problem{"the text of the sheet is longer than the limit of 512 MB"};
    }
    return sheet;
}

} // namespace locant::workbook
