#pragma once

#include "formats/table_layout.h"
#include "formats/workbook/reader.h"

namespace locant::workbook {

/// The sheet of a workbook that holds the records.
struct SheetTable {
    Sheet sheet;
    TableLayout layout;
    int tab = 0;
    /// Of all the sheets.
    std::vector<std::string> names;
};

/// `sheet`, `format` and `column` are as in `StreamOptions`.
Result<SheetTable> findSheetTable(std::string_view bytes, std::string_view sheet,
                                  const Format* format, std::string_view column);

} // namespace locant::workbook
