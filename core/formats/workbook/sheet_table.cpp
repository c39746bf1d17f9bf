#include "formats/workbook/sheet_table.h"

#include "formats/table_sample.h"
#include "formats/text.h"
#include "formats/workbook/writer.h"

#include <algorithm>
#include <tuple>

namespace locant::workbook {
namespace {

std::string quotedName(const SheetTab& tab) {
    return '"' + onOneLine(tab.name) + '"';
}

Result<int> tabNamed(const std::vector<SheetTab>& tabs, std::string_view sought) {
    std::vector<std::string> names;
    for (int tab = 0; tab < std::ssize(tabs); ++tab) {
        if (equalIgnoringCase(tabs[tab].name, sought)) {
            return tab;
        }
        names.push_back(quotedName(tabs[tab]));
    }
    if (const int number = wholeNumber(sought, 0); number >= 1 && number <= std::ssize(tabs)) {
        return number - 1;
    }
    return Problem{"there is no sheet \"" + std::string(sought) + "\"; the sheets are " +
                   joined(names, ", ")};
}

Result<TableLayout> layoutOfSheet(const Sheet& sheet, const Format* format,
                                  std::string_view column) {
    const auto peek = [&](std::size_t ahead) { return sheet.peek(ahead); };
    return findTableLayout(sampleRows(peek, column), format, column);
}

/// The first sheet with notations, unless it is hidden or has only what could be serial numbers.
Result<int> likeliestTab(const Reader& reader, const Format* format, std::string_view column,
                         std::vector<std::string>& doubts) {
    const std::vector<SheetTab>& tabs = reader.tabs();
    std::vector<int> holding;
    int best = 0;
    std::tuple<bool, bool, bool, bool> bestMerit;
    for (int tab = 0; tab < std::ssize(tabs); ++tab) {
        const Result<Sheet> top = reader.read(tab, sampledLines);
        if (!top) {
            return Problem{"sheet " + quotedName(tabs[tab]) + ": " + top.problem().cause};
        }
        const Result<TableLayout> layout = layoutOfSheet(*top, format, column);
        if (!layout) {
            continue;
        }
        const bool holds = layout->weight > std::min<std::ptrdiff_t>(std::ssize(top->rows), 30);
        const std::tuple merit(holds, !tabs[tab].hidden, layout->hasKnownHeading,
                               !top->rows.empty());
        if (merit > bestMerit) {
            bestMerit = merit;
            best = tab;
        }
        if (holds && !tabs[tab].hidden) {
            holding.push_back(tab);
        }
    }
    std::erase(holding, best);
    if (!holding.empty()) {
        doubts.push_back("sheet " + quotedName(tabs[best]) + " was read, but sheet " +
                         quotedName(tabs[holding.front()]) + " holds notations too (--sheet)");
    }
    return best;
}

/// The column in which Locant puts its pictures is no field.
void dropDiagramColumn(SheetTable& table) {
    std::vector<std::string>& headings = table.layout.headings;
    const auto fillsIt = [&](const Sheet::Row& row) {
        return row.number > table.layout.linesBeforeData && row.cells.front().first == 0;
    };
    if (!headings.empty() && headings.front() == diagramHeading &&
        std::ranges::none_of(table.sheet.rows, fillsIt)) {
        headings.front().clear();
        table.layout.hasDiagrams = true;
    }
}

} // namespace

Result<SheetTable> findSheetTable(std::string_view bytes, std::string_view sheet,
                                  const Format* format, std::string_view column) {
    const Result<Reader> reader = Reader::open(bytes);
    if (!reader) {
        return reader.problem();
    }
    std::vector<std::string> doubts;
    const Result<int> tab = !sheet.empty() ? tabNamed(reader->tabs(), sheet)
                            : reader->tabs().size() == 1
                                ? 0
                                : likeliestTab(*reader, format, column, doubts);
    Result<Sheet> cells = tab ? reader->read(*tab) : tab.problem();
    Result<TableLayout> layout = cells ? layoutOfSheet(*cells, format, column) : cells.problem();
    if (!layout) {
        return layout.problem();
    }
    SheetTable table{.sheet = *std::move(cells), .layout = *std::move(layout), .tab = *tab};
    table.layout.doubts.insert(table.layout.doubts.begin(), doubts.begin(), doubts.end());
    for (const SheetTab& each : reader->tabs()) {
        table.names.push_back(each.name);
    }
    dropDiagramColumn(table);
    return table;
}

} // namespace locant::workbook
