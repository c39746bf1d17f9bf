#pragma once

// Changing some cells of a workbook, and leaving its other cells, sheets and styles as they are.

#include "formats/workbook/markup.h"
#include "formats/workbook/package.h"

namespace locant::workbook {

struct RowChange {
    /// By column, from 0.
    std::map<int, NewCell> cells;
    /// The row is emptied and not taken out, so that formulas still mean the rows that they meant.
    bool removed = false;
    /// Set if the structure has changed: its PNG, or empty if there is none.
    std::optional<std::string> diagram;
};

struct SheetChanges {
    /// By row, from 1.
    std::map<int, RowChange> rows;
    /// These follow the last row that holds anything, and take its looks.
    std::vector<RowChange> added;
};

struct Patched {
    std::string bytes;
    std::vector<std::string> warnings;
};

Result<Patched> patch(std::string_view bytes, int tab, SheetChanges changes);

/// Renews the diagrams that Locant put on the sheet. Gives the rows among those changed that have
/// some other picture, which stays.
std::vector<int> patchDiagrams(const Package& package, const std::string& sheetPart,
                               const std::map<int, RowChange>& rows, Package::Changes& parts);

} // namespace locant::workbook
