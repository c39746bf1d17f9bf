#include "formats/table_sample.h"

#include "formats/detection.h"
#include "formats/headings.h"
#include "formats/text.h"
#include "formats/text_input.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace locant {
namespace {

constexpr std::size_t sampledRows = 30;

int headingScore(const CsvRow& row, std::string_view column) {
    int score = 0;
    const bool alone = row.filledCount() == 1;
    for (const CsvCell& cell : row.cells) {
        const bool asked =
            !consistsOf(column, digitCharacters) && equalIgnoringCase(cell.text, column);
        // Alone in its row, "SMILES export" is a title.
        const bool qualified = !alone && formatOfHeading(cell.text) != nullptr;
        score += asked                          ? 8
                 : isNotationHeading(cell.text) ? 4
                 : qualified                    ? 1
                                                : nameHeadingRank(cell.text);
    }
    return score;
}

/// Whether a cell is longer than a word that is a notation by chance, such as "NO", and is one.
bool holdsNotation(const CsvCell& cell) {
    return cell.text.size() > 3 && !consistsOf(cell.text, digitCharacters) &&
           !consistsOf(cell.text, capitalLetters) &&
           !detectNotations(cell.text, {.strict = true}).empty();
}

TableSample sampleOf(TextInput& input, int firstLine, char delimiter, std::string_view column) {
    TableSample sample = sampleRows(
        [&](std::size_t ahead) { return peekCsvRow(input, ahead, delimiter); }, column, firstLine);
    sample.delimiter = delimiter;
    return sample;
}

} // namespace

TableSample sampleRows(const RowPeeker& peek, std::string_view column, int firstLine) {
    TableSample sample;
    std::map<int, int> rowsOfWidth;
    bool inData = false;
    for (int line = firstLine; sample.rows.size() < sampledRows && line < sampledLines;) {
        SampledRow row{peek(line), line};
        if (row.lineCount == 0) {
            break;
        }
        line += row.lineCount;
        if (row.filledCount() == 0) {
            continue;
        }
        const auto tried = row.cells.begin() + std::min<int>(row.cells.size(), mostColumnsTried);
        inData = inData || std::any_of(row.cells.begin(), tried, holdsNotation);
        if (const int score = inData ? 0 : headingScore(row, column); score > sample.headerScore) {
            sample.header = std::ssize(sample.rows);
            sample.headerScore = score;
        }
        const int width = static_cast<int>(row.cells.size());
        if (width > 1 && ++rowsOfWidth[width] >= sample.regularRows) {
            sample.width = width;
            sample.regularRows = rowsOfWidth[width];
        }
        sample.rows.push_back(std::move(row));
    }
    return sample;
}

TableSample sampleTable(TextInput& input, std::string_view column) {
    const TextLine* first = input.peek(0);
    if (first != nullptr && first->text.size() == 5 && first->text.starts_with("sep=")) {
        return sampleOf(input, 1, first->text.back(), column);
    }
    const auto merit = [](const TableSample& sample) {
        const int headings = sample.header ? sample.rows[*sample.header].filledCount() : 0;
        const bool regular = sample.regularRows * 2 >= std::ssize(sample.rows);
        const bool inchis = !sample.rows.empty() && sample.delimiter != '\t' && !sample.header &&
                            sample.rows[0].cell(0).starts_with("InChI=") &&
                            containsAnyOf(sample.rows[0].cell(1).substr(0, 1), digitCharacters);
        return std::tuple(sample.headerScore, headings,
                          regular && !inchis && headings != 1 ? sample.regularRows : 0);
    };
    TableSample best = sampleOf(input, 0, '\t', column);
    for (const char delimiter : {';', ',', '|'}) {
        TableSample sample = sampleOf(input, 0, delimiter, column);
        if (merit(sample) > merit(best)) {
            best = std::move(sample);
        }
    }
    return best;
}

} // namespace locant
