#include "formats/csv.h"

#include "formats/text.h"
#include "formats/text_input.h"

#include <algorithm>

namespace locant {
namespace {

constexpr int mostLinesInRow = 200;

/// Apostrophes that were there before get one more too, so that reading can undo it exactly.
bool needsApostrophe(std::string_view text) {
    return wouldRunAsFormula(text.substr(std::min(text.find_first_not_of('\''), text.size())));
}

/// Walks along one row, and on through the lines that its quoted cells span.
class RowScanner {
public:
    RowScanner(TextInput& input, std::size_t ahead, char delimiter)
        : input_(input), ahead_(ahead), delimiter_(delimiter) {}

    CsvRow scan() {
        CsvRow row;
        const TextLine* first = input_.peek(ahead_);
        if (first == nullptr) {
            return row;
        }
        for (at_.rest = first->text;; at_.rest.remove_prefix(1)) {
            row.cells.push_back(nextCell());
            if (at_.rest.empty()) {
                row.lineCount = at_.linesDown + 1;
                return row;
            }
            ++at_.column;
        }
    }

private:
    struct Position {
        std::string_view rest;
        int linesDown = 0;
        int column = 1;
    };

    std::string_view take(std::size_t bytes) {
        const std::string_view taken = at_.rest.substr(0, bytes);
        at_.rest.remove_prefix(taken.size());
        at_.column += characterCount(taken);
        return taken;
    }

    bool takeQuote() { return at_.rest.starts_with('"') && !take(1).empty(); }

    CsvCell nextCell() {
        take(at_.rest.find_first_not_of(' '));
        const Position start = at_;
        CsvCell cell{.linesDown = at_.linesDown, .column = at_.column};
        if (takeQuote() && takeQuoted(cell.text)) {
            ++cell.column;
        } else {
            at_ = start;
            cell.text = take(at_.rest.find(delimiter_));
        }
        cell.text = std::string(trimmed(cell.text));
        if (cell.text.starts_with('\'') && needsApostrophe(cell.text)) {
            cell.text.erase(0, 1);
            ++cell.column;
        }
        return cell;
    }

    /// Whether the quotation is closed at the end of a cell.
    bool takeQuoted(std::string& text) {
        while (true) {
            text += take(at_.rest.find('"'));
            if (!takeQuote()) {
                const TextLine* next = input_.peek(ahead_ + at_.linesDown + 1);
                if (next == nullptr || next->cut || at_.linesDown >= mostLinesInRow) {
                    return false;
                }
                text += '\n';
                at_ = {next->text, at_.linesDown + 1};
            } else if (takeQuote()) {
                text += '"';
            } else {
                take(at_.rest.find_first_not_of(' '));
                return at_.rest.empty() || at_.rest.front() == delimiter_;
            }
        }
    }

    TextInput& input_;
    std::size_t ahead_;
    char delimiter_;
    Position at_;
};

} // namespace

std::string_view CsvRow::cell(int index) const {
    return index < std::ssize(cells) ? std::string_view(cells[index].text) : std::string_view();
}

int CsvRow::filledCount() const {
    const auto isFilled = [](const CsvCell& each) { return !each.text.empty(); };
    return static_cast<int>(std::count_if(cells.begin(), cells.end(), isFilled));
}

CsvRow peekCsvRow(TextInput& input, std::size_t ahead, char delimiter) {
    return RowScanner(input, ahead, delimiter).scan();
}

std::string csvCell(std::string_view text, char delimiter) {
    std::string cell = needsApostrophe(text) ? "'" : "";
    // A spreadsheet may split at a semicolon or a tab, whatever the delimiter is meant to be.
    if (!containsAnyOf(text, "\"\t\r\n;") && !containsText(text, {&delimiter, 1})) {
        return cell.append(text);
    }
    for (const char character : text) {
        cell.append(character == '"' ? 2 : 1, character);
    }
    return '"' + cell + '"';
}

bool wouldRunAsFormula(std::string_view text) {
    text = trimmed(text);
    if (!containsAnyOf(text.substr(0, 1), "=+-@")) {
        return false;
    }
    const bool number = containsAnyOf(text.substr(0, 1), "+-") &&
                        consistsOf(text.substr(1), "0123456789.,eE+-") &&
                        !containsAnyOf(text.substr(1, text.find_first_of("eE")), "+-");
    return !number;
}

std::vector<std::string_view> writtenCells(std::string_view row, char delimiter) {
    constexpr std::size_t none = std::string_view::npos;
    std::vector<std::string_view> cells;
    while (true) {
        std::size_t end = row.find(delimiter);
        if (const std::size_t start = row.find_first_not_of(' ');
            start != none && row[start] == '"') {
            std::size_t quote = row.find('"', start + 1);
            while (quote != none && row.substr(quote + 1).starts_with('"')) {
                quote = row.find('"', quote + 2);
            }
            const std::size_t next = quote == none ? none : row.find_first_not_of(' ', quote + 1);
            end = quote != none && (next == none || row[next] == delimiter) ? next : end;
        }
        cells.push_back(row.substr(0, end));
        if (end == none) {
            return cells;
        }
        row.remove_prefix(end + 1);
    }
}

} // namespace locant
