#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace locant {

class TextInput;

struct CsvCell {
    /// Without its quotation marks and the blanks round it.
    std::string text;
    /// Where the text begins: lines below the row's first, and the column from 1.
    int linesDown = 0;
    int column = 1;
};

struct CsvRow {
    std::vector<CsvCell> cells;
    /// More than 1 if a quoted cell has line breaks, and 0 past the end of the input.
    int lineCount = 0;

    /// Empty past the end of the row.
    std::string_view cell(int index) const;
    int filledCount() const;
};

/// The row that starts `ahead` lines into the input, which is not consumed. A quotation mark that
/// is not closed properly is an ordinary character, so that it cannot swallow the rows after it.
CsvRow peekCsvRow(TextInput& input, std::size_t ahead, char delimiter);

/// Quoted if need be. A cell that a spreadsheet would run as a formula gets an apostrophe before
/// it, which `peekCsvRow` takes off again.
std::string csvCell(std::string_view text, char delimiter);

/// The cells of one whole row as they are written, with their blanks and quotation marks. They
/// are those that `peekCsvRow` finds.
std::vector<std::string_view> writtenCells(std::string_view row, char delimiter);

/// Whether a spreadsheet would run a cell that holds this text.
bool wouldRunAsFormula(std::string_view text);

} // namespace locant
