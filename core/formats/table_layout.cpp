#include "formats/table_layout.h"

#include "formats/detection.h"
#include "formats/gzip.h"
#include "formats/headings.h"
#include "formats/name_detection.h"
#include "formats/record.h"
#include "formats/table_sample.h"
#include "formats/text.h"
#include "formats/units_row.h"
#include "molecule/formula.h"

#include <algorithm>
#include <charconv>
#include <tuple>

namespace locant {
namespace {

/// Three small letters in a row with a vowel among them, which no notation has.
bool hasWord(std::string_view text) {
    int run = 0;
    bool vowel = false;
    for (const char letter : text) {
        const bool small = containsText(smallLetters, {&letter, 1});
        run = small ? run + 1 : 0;
        vowel = small && (vowel || containsText("aeiu", {&letter, 1}));
        if (run >= 3 && vowel) {
            return true;
        }
    }
    return false;
}

/// Such as C, B2 or 14F: a shelf or a grade, though it may read as a notation.
bool isShortCode(std::string_view cell) {
    const auto isNoDigit = [](char each) { return each < '0' || each > '9'; };
    return cell.size() <= 5 && std::ranges::count_if(cell, isNoDigit) <= 2;
}

/// Settles one thing after another from a sample.
class LayoutFinder {
public:
    LayoutFinder(TableSample sample, const Format* format)
        : sample_(std::move(sample)), format_(format) {
        layout_.delimiter = sample_.delimiter;
        layout_.hasKnownHeading = sample_.header.has_value();
        if (sample_.header) {
            takeAsHeader(*sample_.header);
        } else if (!sample_.rows.empty()) {
            layout_.linesBeforeData = sample_.rows.front().linesBefore;
        }
    }

    Result<TableLayout> find(std::string_view column) {
        const Result<int> found = column.empty() ? findColumn() : columnNamed(column);
        if (!found) {
            return found.problem();
        }
        layout_.notationColumn = *found;
        settleFormat();
        if (!sample_.header) {
            skipUnknownHeader();
        }
        findNameColumn();
        skipUnits();
        return layout_;
    }

private:
    void takeAsHeader(int index) {
        const SampledRow& row = sample_.rows[index];
        for (const CsvCell& cell : row.cells) {
            layout_.headings.push_back(cell.text);
        }
        layout_.linesBeforeData = row.linesBefore + row.lineCount;
        firstDataRow_ = index + 1;
    }

    int width() const { return std::max<int>(sample_.width, layout_.headings.size()); }

    std::string labelOf(int column) const {
        const bool headed = column < std::ssize(layout_.headings);
        return headed ? '"' + onOneLine(layout_.headings[column]) + '"'
                      : std::to_string(column + 1);
    }

    std::vector<std::string> cellsOf(int column) const {
        std::vector<std::string> cells;
        for (std::size_t row = firstDataRow_; row < sample_.rows.size(); ++row) {
            cells.emplace_back(sample_.rows[row].cell(column));
        }
        return cells;
    }

    FormatVote voteOn(int column, const Format* only) const {
        return voteOnFormat(cellsOf(column), only);
    }

    /// Of the columns that hold names, the one with the best heading, and then the most of them.
    std::optional<int> columnOfNames() const {
        std::optional<int> best;
        std::pair<int, int> bestClaim;
        // Without a header, commas are as likely to stand between locants as between cells.
        const int tried = sample_.header || sample_.delimiter != ',' ? width() : 0;
        for (int column = 0; column < std::min<int>(tried, mostColumnsTried); ++column) {
            const bool headed = column < std::ssize(layout_.headings);
            const int rank = headed ? nameHeadingRank(layout_.headings[column]) : 0;
            const FormatVote vote = withNamesCounted({}, cellsOf(column));
            const bool holdsNames = vote.weight > 0 || format_ == &nameFormat();
            const std::pair claim(holdsNames ? rank : 0, vote.weight);
            if (claim > bestClaim) {
                bestClaim = claim;
                best = column;
            }
        }
        return best;
    }

    /// The column of names, if this one holds short codes that are never the compound named.
    std::optional<int> namesBesideCodes(int column) const {
        const std::vector<std::string> codes = cellsOf(column);
        const std::optional<int> names =
            sample_.header && format_ == nullptr && std::ranges::all_of(codes, isShortCode)
                ? columnOfNames()
                : std::nullopt;
        const Format* format = names && *names != column ? voteOn(column, nullptr).format : nullptr;
        if (format == nullptr) {
            return std::nullopt;
        }
        const std::vector<std::string> words = cellsOf(*names);
        for (std::size_t row = 0; row < codes.size(); ++row) {
            const Result<Reading> coded = readRecord(recordOfLine(codes[row], *format));
            const Result<Reading> named = readRecord(recordOfLine(words[row], nameFormat()));
            if (coded && named && formulaOf(coded->molecule) == formulaOf(named->molecule)) {
                return std::nullopt;
            }
        }
        return names;
    }

    void doubtColumn(int read, int other) {
        layout_.doubts.push_back("column " + labelOf(read) + " was read, but column " +
                                 labelOf(other) + " holds notations too (--column)");
    }

    Result<int> columnNamed(std::string_view column) const {
        std::vector<std::string> labels;
        for (int index = 0; index < std::ssize(layout_.headings); ++index) {
            if (equalIgnoringCase(layout_.headings[index], column)) {
                return index;
            }
            labels.push_back(labelOf(index));
        }
        int number = 0;
        std::from_chars(column.data(), column.data() + column.size(), number);
        if (consistsOf(column, digitCharacters) && number >= 1 && number <= width()) {
            return number - 1;
        }
        return Problem{"there is no column \"" + std::string(column) + "\"; the columns are " +
                       (labels.empty() ? "1 to " + std::to_string(width()) : joined(labels, ", "))};
    }

    /// 2 if the heading is just what is sought, 1 if it mentions it, and -1 if it names other
    /// things.
    int headingFit(int column) const {
        const std::string_view heading =
            column < std::ssize(layout_.headings) ? std::string_view(layout_.headings[column]) : "";
        const Format* named = formatOfHeading(heading);
        if ((named != nullptr && format_ != nullptr && named != format_) ||
            nameHeadingRank(heading) > 0) {
            return -1;
        }
        return isNotationHeading(heading) && named != nullptr ? 2 : named != nullptr ? 1 : 0;
    }

    Result<int> findColumn() {
        struct Claim {
            int fit = 0;
            int weight = 0;
            int column = 0;
        };
        std::vector<Claim> claims;
        for (int column = 0; column < width(); ++column) {
            const int fit = headingFit(column);
            const bool generic = column < std::ssize(layout_.headings) &&
                                 isNotationHeading(layout_.headings[column]) && fit == 0;
            const int weight =
                fit > 0 || column < mostColumnsTried ? voteOn(column, format_).weight : 0;
            // More than serial numbers alone would give.
            const bool plausible = weight > std::ssize(sample_.rows);
            if (fit > 0 || generic || width() == 1 || (plausible && fit == 0)) {
                claims.push_back({generic && weight > 0 ? 1 : fit, weight, column});
            }
        }
        const bool wantsNames = format_ == &nameFormat() || (format_ == nullptr && claims.empty());
        if (const std::optional<int> names = wantsNames ? columnOfNames() : std::nullopt) {
            return *names;
        }
        if (claims.empty()) {
            const std::string sought = format_ ? std::string(format_->title) : "a notation";
            return Problem{"no column holds " + sought + "; name one with --column"};
        }
        // Among headed columns the first is taken, so that the choice does not hang on the sample.
        const auto rank = [](Claim claim) {
            return std::tuple(claim.weight > 0, claim.fit, claim.fit > 0 ? 0 : claim.weight);
        };
        std::stable_sort(claims.begin(), claims.end(),
                         [&](Claim a, Claim b) { return rank(a) > rank(b); });
        if (const auto names =
                claims[0].fit == 0 ? namesBesideCodes(claims[0].column) : std::nullopt) {
            doubtColumn(*names, claims[0].column);
            return *names;
        }
        if (claims.size() > 1 && (claims[1].fit > 0) == (claims[0].fit > 0) &&
            claims[1].weight * 2 > claims[0].weight) {
            doubtColumn(claims[0].column, claims[1].column);
        }
        return claims[0].column;
    }

    void settleFormat() {
        const int column = layout_.notationColumn;
        const bool headed = format_ == nullptr && column < std::ssize(layout_.headings);
        const Format* given = headed ? formatOfHeading(layout_.headings[column]) : format_;
        FormatVote vote = voteOn(column, given);
        vote = given != nullptr ? vote : withNamesCounted(vote, cellsOf(column));
        layout_.format = given ? given : vote.format ? vote.format : formatNamed("wln");
        layout_.weight = vote.weight;
        if (vote.rival != nullptr) {
            layout_.doubts.push_back(doubtOf(vote));
        }
    }

    /// Rows at the top with words where the notation should be are a title and a header.
    void skipUnknownHeader() {
        if (layout_.format == &nameFormat() && width() == 1) {
            return;
        }
        int count = 0;
        for (const SampledRow& row : sample_.rows) {
            const std::string cell(row.cell(layout_.notationColumn));
            const bool title = row.filledCount() == 1 && cell.empty();
            if (!title && (!hasWord(cell) || voteOnFormat({cell}, layout_.format).weight > 0)) {
                break;
            }
            ++count;
        }
        if (count == 0 || count == std::ssize(sample_.rows)) {
            return;
        }
        const SampledRow& last = sample_.rows[count - 1];
        if (last.filledCount() > 1 || width() == 1) {
            takeAsHeader(count - 1);
        }
        layout_.linesBeforeData = last.linesBefore + last.lineCount;
        layout_.doubts.push_back("line " + std::to_string(last.linesBefore + 1) +
                                 " was taken for a heading, not a record");
    }

    void skipUnits() {
        if (layout_.headings.empty() || firstDataRow_ >= std::ssize(sample_.rows) ||
            !isUnitsRow(sample_, firstDataRow_, layout_)) {
            return;
        }
        const SampledRow& row = sample_.rows[firstDataRow_];
        layout_.linesBeforeData = row.linesBefore + row.lineCount;
        layout_.doubts.push_back("line " + std::to_string(row.linesBefore + 1) +
                                 " was taken for units, not a record");
    }

    void findNameColumn() {
        int bestRank = 0;
        std::vector<int> others;
        for (int column = 0; column < width(); ++column) {
            const bool headed = column < std::ssize(layout_.headings);
            const int rank = headed ? nameHeadingRank(layout_.headings[column]) : 0;
            const auto fills = [&](const CsvRow& row) { return !row.cell(column).empty(); };
            if (column == layout_.notationColumn) {
                continue;
            }
            if (rank > bestRank) {
                bestRank = rank;
                layout_.nameColumn = column;
            }
            if (std::any_of(sample_.rows.begin() + firstDataRow_, sample_.rows.end(), fills)) {
                others.push_back(column);
            }
        }
        if (layout_.headings.empty() && others.size() == 1) {
            layout_.nameColumn = others.front();
        }
    }

    TableSample sample_;
    const Format* format_;
    TableLayout layout_;
    int firstDataRow_ = 0;
};

} // namespace

Result<TableLayout> findTableLayout(TextInput& input, const Format* format,
                                    std::string_view column) {
    return findTableLayout(sampleTable(input, column), format, column);
}

Result<TableLayout> findTableLayout(TableSample sample, const Format* format,
                                    std::string_view column) {
    return LayoutFinder(std::move(sample), format).find(column);
}

std::string TableLayout::fieldNameOf(int column) const {
    const bool headed = column < std::ssize(headings) && !headings[column].empty();
    return headed ? headings[column] : "column " + std::to_string(column + 1);
}

std::optional<int> TableLayout::columnOfField(std::string_view name, int occurrence) const {
    const auto isField = [&](int column) {
        return column != notationColumn && column != nameColumn && fieldNameOf(column) == name;
    };
    for (int column = 0; column < std::ssize(headings); ++column) {
        if (isField(column) && occurrence-- == 0) {
            return column;
        }
    }
    int number = 0;
    std::from_chars(name.data() + (name.rfind(' ') + 1), name.data() + name.size(), number);
    constexpr int widestTable = 1 << 20;
    const bool unheaded = number > std::ssize(headings) && number <= widestTable;
    return unheaded && occurrence == 0 && isField(number - 1) ? std::optional(number - 1)
                                                              : std::nullopt;
}

std::optional<char> delimiterOfFile(std::string_view path) {
    const std::string extension = extensionOf(withoutGz(path));
    if (extension == "csv") {
        return ',';
    }
    return extension == "tsv" ? std::optional('\t') : std::nullopt;
}

bool isWorkbookFile(std::string_view path) {
    const Format* format = formatOfFile(path);
    return format != nullptr && format->framing == Framing::Table;
}

bool isTableFile(std::string_view path) {
    return delimiterOfFile(path) || isWorkbookFile(path);
}

} // namespace locant
