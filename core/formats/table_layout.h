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
    /// Choices that could have gone another way.
    std::vector<std::string> doubts;
};

/// Looks ahead in `input` without consuming it. `format` and `column` are as in `StreamOptions`.
Result<TableLayout> findTableLayout(TextInput& input, const Format* format,
                                    std::string_view column);

/// The readable line format that a heading such as "Canonical SMILES" names, or null.
const Format* formatOfHeading(std::string_view heading);

/// ',' for a .csv file and a tab for a .tsv file; nothing for any other.
std::optional<char> delimiterOfFile(std::string_view path);

} // namespace locant
