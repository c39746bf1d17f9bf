#pragma once

// Between what a workbook stores in a cell and what its user sees there.

#include <optional>
#include <string>
#include <string_view>

namespace locant::workbook {

constexpr int mostRows = 1 << 20;
constexpr int mostColumns = 1 << 14;
constexpr int mostCellCharacters = 32'767;

/// How a number is shown, as far as that changes what it says.
struct NumberStyle {
    enum Kind { Plain, Percent, Date, Time };
    Kind kind = Plain;
    /// 3 for the code "000", under which 7 is 007.
    int leastDigits = 0;
};

/// `code` is empty for the formats that are known by their number alone.
NumberStyle numberStyleOf(int id, std::string_view code);

/// To fifteen digits, as a spreadsheet has it; a date as 2024-03-31.
std::string shownNumber(std::string_view stored, NumberStyle style, bool datesFrom1904);

/// Only a number that `shownNumber` would give back letter for letter: not 007, 1.50 or 1E5.
std::optional<double> exactNumber(std::string_view text);

/// With `_x000D_` and the like for what XML cannot hold.
std::string escapedCell(std::string_view text);
std::string unescapedCell(std::string text);

/// "B7" for column 1 of row 7.
std::string cellReference(int column, int row);
/// 1 for "B7". Without a letter, `otherwise`.
int columnOfReference(std::string_view reference, int otherwise);
/// Of a whole number that is not negative.
int wholeNumber(std::string_view text, int otherwise);

} // namespace locant::workbook
