#pragma once

#include "formats/format.h"

#include <string>

namespace locant {

class TextInput;

/// What the first lines of a CSV or TSV file say about the rest.
struct TableLayout {
    char delimiter = ',';
    /// Those of the title and the header.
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
};

/// Looks ahead in `input` without consuming it. `format` and `column` are as in `StreamOptions`.
Result<TableLayout> findTableLayout(TextInput& input, const Format* format,
                                    std::string_view column);

/// ',' for a .csv file and a tab for a .tsv file; nothing for any other.
std::optional<char> delimiterOfFile(std::string_view path);

} // namespace locant
