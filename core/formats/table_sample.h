#pragma once

#include "formats/csv.h"

#include <functional>
#include <optional>

namespace locant {

/// Columns further right are found by their headings alone.
constexpr int mostColumnsTried = 200;
/// No header is looked for further down.
constexpr int sampledLines = 1000;

struct SampledRow : CsvRow {
    int linesBefore = 0;
};

/// The first rows that are not blank, as one delimiter divides them.
struct TableSample {
    char delimiter = '\t';
    std::vector<SampledRow> rows;
    /// The commonest number of cells, and how many rows have it.
    int width = 1;
    int regularRows = 0;
    /// The row that is known by its headings.
    std::optional<int> header;
    int headerScore = 0;
};

/// The sample under the delimiter that brings out headings, or else gives the most regular rows.
/// `column` is a heading to look out for.
TableSample sampleTable(TextInput& input, std::string_view column);

/// Gives the row that starts so many lines down, as `peekCsvRow` does.
using RowPeeker = std::function<CsvRow(std::size_t ahead)>;

/// The sample of a table whose cells are already apart.
TableSample sampleRows(const RowPeeker& peek, std::string_view column, int firstLine = 0);

} // namespace locant
