#pragma once

#include "formats/format.h"

#include <string>

namespace locant {

class TextInput;
struct TableSample;

/// What the first lines of a CSV or TSV file say about the rest.
struct TableLayout {
    char delimiter = ',';
    /// Those of the title, the header and the units.
    int linesBeforeData = 0;
    /// Empty if there is no header.
    std::vector<std::string> headings;
    int notationColumn = 0;
    std::optional<int> nameColumn;
    const Format* format = nullptr;
    /// Whether a heading that is known by name marks the header.
    bool hasKnownHeading = false;
    /// That of the `FormatVote` on the notation column.
    int weight = 0;
    /// Choices that could have gone another way.
    std::vector<std::string> doubts;
    /// Whether the first column of a workbook is Locant's, with pictures only.
    bool hasDiagrams = false;

    /// The heading, or "column 3".
    std::string fieldNameOf(int column) const;
    /// Of the field that is so many after the first of this name.
    std::optional<int> columnOfField(std::string_view name, int occurrence) const;
};

/// Looks ahead in `input` without consuming it. `format` and `column` are as in `StreamOptions`.
Result<TableLayout> findTableLayout(TextInput& input, const Format* format,
                                    std::string_view column);
Result<TableLayout> findTableLayout(TableSample sample, const Format* format,
                                    std::string_view column);

/// ',' for a .csv file and a tab for a .tsv file; nothing for any other. A .gz is looked past.
std::optional<char> delimiterOfFile(std::string_view path);

/// By its extension.
bool isWorkbookFile(std::string_view path);
/// A .csv, .tsv or .xlsx file.
bool isTableFile(std::string_view path);

} // namespace locant
