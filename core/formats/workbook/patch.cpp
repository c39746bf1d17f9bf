#include "formats/workbook/patch.h"

#include "formats/text.h"
#include "formats/workbook/reader.h"
#include "formats/workbook/writer.h"
#include "formats/workbook/xml_element.h"

namespace locant::workbook {
namespace {

class SheetPatcher {
public:
    SheetPatcher(const std::map<int, RowChange>& rows, int modelRow)
        : rows_(rows), next_(rows.begin()), modelRow_(modelRow) {}

    Result<std::string> patched(std::string_view xml) {
        int number = 0;
        const auto takeRow = [&](const XmlElement& row) {
            number = wholeNumber(row.attribute("r"), number + 1);
            prefix_ = row.prefix;
            for (; next_ != rows_.end() && next_->first < number; ++next_) {
                splices_.insert(row.whole.begin, newRow(next_->first, next_->second));
            }
            if (next_ != rows_.end() && next_->first == number) {
                changeRow(row, number, (next_++)->second);
            }
            if (number == modelRow_) {
                takeAsModel(row);
            }
            end_ = row.whole.end;
            return true;
        };
        if (const std::optional<Problem> problem = forEachElement(xml, "row", takeRow)) {
            return *problem;
        }
        for (; next_ != rows_.end(); ++next_) {
            splices_.insert(end_, newRow(next_->first, next_->second));
        }
        if (end_ == 0 || containsText(xml.substr(0, 4), {"\0", 1})) {
            return Problem{"this sheet cannot be changed in place; export the records instead"};
        }
        // Some readers stop at the stated size, and none needs it.
        forEachElement(xml, "dimension", [&](const XmlElement& dimension) {
            if (rows_.rbegin()->first > modelRow_) {
                splices_.replace(dimension.whole, "");
            }
            return false;
        });
        return problem_ ? *problem_ : Result(splices_.appliedTo(xml));
    }

private:
    std::string newCell(int column, int row, const NewCell& cell, std::string_view style) {
        problem_ = problem_ ? problem_ : cellFault(cell.text, column, row);
        return cellMarkup(column, row, cell, style, prefix_);
    }

    std::string newRow(int number, const RowChange& change) {
        std::string cells;
        for (const auto& [column, cell] : change.cells) {
            cells += newCell(column, number, cell, modelStyles_[column]);
        }
        return tagged(prefix_ + "row", attributeText("r", std::to_string(number)) + modelHeight_,
                      cells);
    }

    void takeAsModel(const XmlElement& row) {
        modelHeight_ = attributeText("ht", row.attribute("ht")) +
                       attributeText("customHeight", row.attribute("customHeight"));
        int column = -1;
        for (const XmlElement& cell : row.children) {
            column = columnOfReference(cell.attribute("r"), column + 1);
            modelStyles_[column] = cell.attribute("s");
        }
    }

    /// Other cells may be worked out from the formula that this one holds.
    void checkDispensable(const XmlElement& cell, int column, int row) {
        const XmlElement* formula = cell.find("f");
        if (formula != nullptr && containsText(formula->attribute("ref"), ":") && !problem_) {
            problem_ = Problem{"cell " + cellReference(column, row) +
                               " holds the formula of other cells too; change it in a "
                               "spreadsheet, or export the records"};
        }
    }

    void changeRow(const XmlElement& row, int number, const RowChange& change) {
        auto next = change.cells.begin();
        int column = -1;
        long long afterCells = row.content.begin;
        for (const XmlElement& cell : row.children) {
            if (cell.name != "c") {
                continue;
            }
            column = columnOfReference(cell.attribute("r"), column + 1);
            for (; next != change.cells.end() && next->first < column; ++next) {
                splices_.insert(cell.whole.begin, newCell(next->first, number, next->second, {}));
            }
            if (change.removed) {
                checkDispensable(cell, column, number);
            } else if (next != change.cells.end() && next->first == column) {
                checkDispensable(cell, column, number);
                splices_.replace(cell.whole,
                                 newCell(column, number, (next++)->second, cell.attribute("s")));
            }
            afterCells = cell.whole.end;
        }
        std::string rest;
        for (; next != change.cells.end(); ++next) {
            rest += newCell(next->first, number, next->second, {});
        }
        if (change.removed) {
            splices_.replace(
                row.whole, tagged(prefix_ + "row", attributeText("r", std::to_string(number)), ""));
        } else if (row.children.empty()) {
            splices_.append(row, rest);
        } else {
            splices_.insert(afterCells, rest);
        }
    }

    const std::map<int, RowChange>& rows_;
    std::map<int, RowChange>::const_iterator next_;
    int modelRow_;
    std::string modelHeight_;
    std::map<int, std::string> modelStyles_;
    std::string prefix_;
    long long end_ = 0;
    Splices splices_;
    std::optional<Problem> problem_;
};

void removeMentions(const Package& package, const std::string& part, std::string_view element,
                    std::string_view attribute, std::string_view ending, Package::Changes& parts) {
    if (const Result<std::string> xml = package.read(part)) {
        Splices splices;
        for (const XmlElement& each : elementsNamed(*xml, element)) {
            if (each.attribute(attribute).ends_with(ending)) {
                splices.replace(each.whole, "");
            }
        }
        parts[part] = splices.appliedTo(*xml);
    }
}

/// Stored results may now be out of date, and Excel calls a workbook damaged if its list of
/// formulas names a cell that has none.
void askForRecalculation(const Reader& reader, Package::Changes& parts) {
    const Package& package = reader.package();
    const std::string chain = package.related(reader.mainPart(), "calcChain");
    const Result<std::string> xml = package.read(reader.mainPart());
    if (chain.empty() || !xml) {
        return;
    }
    parts[chain] = std::nullopt;
    removeMentions(package, relationsPartOf(reader.mainPart()), "Relationship", "Type",
                   "/calcChain", parts);
    removeMentions(package, "[Content_Types].xml", "Override", "PartName", chain, parts);
    for (const XmlElement& settings : elementsNamed(*xml, "calcPr")) {
        if (settings.attribute("fullCalcOnLoad").empty()) {
            Splices splices;
            splices.insert(settings.whole.begin + std::ssize('<' + settings.prefix + settings.name),
                           attributeText("fullCalcOnLoad", "1"));
            parts[reader.mainPart()] = splices.appliedTo(*xml);
        }
    }
}

} // namespace

Result<Patched> patch(std::string_view bytes, int tab, SheetChanges changes) {
    if (changes.rows.empty() && changes.added.empty()) {
        return Patched{.bytes = std::string(bytes)};
    }
    const Result<Reader> reader = Reader::open(bytes);
    const Result<Sheet> sheet = reader ? reader->read(tab) : reader.problem();
    if (!sheet) {
        return sheet.problem();
    }
    const int lastRow = sheet->rows.empty() ? 0 : sheet->rows.back().number;
    for (int number = lastRow; RowChange & row : changes.added) {
        changes.rows[++number] = std::move(row);
    }
    const Package& package = reader->package();
    const std::string& part = reader->tabs()[tab].part;
    Result<std::string> xml = package.read(part);
    xml = xml ? SheetPatcher(changes.rows, lastRow).patched(*xml) : xml.problem();
    if (!xml) {
        return xml.problem();
    }
    Package::Changes parts;
    parts[part] = *std::move(xml);
    askForRecalculation(*reader, parts);
    const std::vector<int> stale = patchDiagrams(package, part, changes.rows, parts);
    Result<std::string> packed = package.changed(parts);
    if (!packed) {
        return packed.problem();
    }
    Patched result{.bytes = *std::move(packed)};
    if (!stale.empty()) {
        result.warnings.push_back("pictures that another program put in the sheet stay as they "
                                  "were, so the one in row " +
                                  std::to_string(stale.front()) + " may show the old structure");
    }
    return result;
}

} // namespace locant::workbook
