#include "formats/record_stream.h"

#include "formats/csv.h"
#include "formats/detection.h"
#include "formats/headings.h"
#include "formats/name_detection.h"
#include "formats/text.h"
#include "formats/workbook/sheet_table.h"
#include "molecule/limit_faults.h"

#include <algorithm>

namespace locant {
namespace {

/// Far more than the longest notation, to leave room for names and other columns.
constexpr std::size_t longestLine = 1 << 20;

/// Up to `count` lines that are not blank.
std::vector<std::string> firstLines(TextInput& input, std::size_t count) {
    std::vector<std::string> lines;
    for (std::size_t ahead = 0; lines.size() < count && ahead < 1000; ++ahead) {
        const TextLine* line = input.peek(ahead);
        if (line == nullptr) {
            break;
        }
        if (!trimmed(line->text).empty()) {
            lines.emplace_back(firstBytes(line->text, longestLine));
        }
    }
    return lines;
}

/// A molfile, a sketch or the like.
const Format* multilineFormatOf(const std::vector<std::string>& lines) {
    const Format* format = closestFormat(joined(lines, "\n"));
    if (format == nullptr || format->isLineFormat()) {
        return nullptr;
    }
    // Its `$$$$` may be further on.
    return format->framing == Framing::Block ? formatNamed("sdf") : format;
}

/// Whether the first line heads the columns of a table, in a file that is not called one.
bool startsWithHeader(TextInput& input, bool aloneCounts) {
    const std::vector<std::string> lines = firstLines(input, 1);
    const std::vector<std::string_view> cells =
        splitAt(lines.empty() ? "" : std::string_view(lines[0]), "\t,;\"");
    const auto heads = [](std::string_view cell) { return isNotationHeading(trimmed(cell)); };
    const auto names = [](std::string_view cell) { return nameHeadingRank(trimmed(cell)) == 2; };
    // After a tab, "structure" may well be the name of a record.
    return !cells.empty() && (aloneCounts || cells.size() > 1) &&
           (heads(cells[0]) || (std::any_of(cells.begin(), cells.end(), heads) &&
                                (names(cells[0]) || detectNotations(cells[0]).empty())));
}

bool startsWithNameHeader(TextInput& input) {
    const std::vector<std::string> lines = firstLines(input, 1);
    return !lines.empty() && std::ranges::any_of(splitAt(lines[0], "\t,;\""), [](auto cell) {
        return nameHeadingRank(trimmed(cell)) > 0;
    });
}

/// "SMILES Name", which toolkits put at the top of their SMILES files.
bool startsWithSmilesHeader(TextInput& input) {
    const TextLine* line = input.peek(0);
    return line != nullptr && equalIgnoringCase(line->text.substr(0, 11), "SMILES name");
}

} // namespace

Result<RecordStream> RecordStream::open(TextInput input, std::string_view fileName,
                                        const StreamOptions& options) {
    RecordStream stream(std::move(input));
    stream.fileName_ = fileName;
    const std::optional<Problem> problem = stream.settleLayout(fileName, options);
    if (stream.input_.failure() || problem) {
        return stream.input_.failure() ? *stream.input_.failure() : *problem;
    }
    return stream;
}

Result<RecordStream> RecordStream::ofFile(const std::string& path, const StreamOptions& options) {
    Result<TextInput> input = TextInput::ofFile(path);
    if (!input) {
        return input.problem();
    }
    return open(*std::move(input), path, options);
}

std::optional<Problem> RecordStream::settleLayout(std::string_view fileName,
                                                  const StreamOptions& options) {
    const bool tabular = delimiterOfFile(fileName) || !options.column.empty();
    format_ = options.format != nullptr ? options.format : formatOfFile(fileName);
    const bool workbookWanted = options.format != nullptr && format_->framing == Framing::Table;
    if (workbook::mayBeWorkbook(input_.firstBytes())) {
        return openWorkbook(
            {workbookWanted ? nullptr : options.format, options.column, options.sheet});
    }
    if (format_ != nullptr && format_->framing == Framing::Table) {
        input_.peek(0);
        return Problem{"this is not an .xlsx workbook; if it is a table in text, name it .csv"};
    }
    if (!options.sheet.empty()) {
        doubts_.emplace_back("this is no workbook, so it has no sheets to choose from");
    }
    // Its content says more surely than its name that a file is binary.
    if (const Format* binary = options.format ? nullptr : binaryFormatOf(input_.firstBytes())) {
        format_ = binary;
    }
    if (format_ != nullptr && format_->binary && format_->read != nullptr) {
        input_.firstBytes();
        return std::nullopt;
    }
    if (format_ == nullptr && !tabular) {
        format_ = multilineFormatOf(firstLines(input_, 60));
    }
    if (format_ != nullptr && format_->read == nullptr) {
        return Problem{std::string(format_->title) + " can be written but not read"};
    }
    if (format_ != nullptr && !format_->isLineFormat()) {
        input_.peek(0);
        return tabular ? std::optional(Problem{"the cells of a table cannot be read as " +
                                               std::string(format_->title)})
                       : std::nullopt;
    }
    input_.cutLinesAt(longestLine);
    if (!tabular && startsWithSmilesHeader(input_)) {
        format_ = format_ == nullptr ? formatNamed("smiles") : format_;
        input_.skip(1);
    } else if (tabular || startsWithHeader(input_, !fileName.empty()) ||
               (format_ == &nameFormat() && startsWithNameHeader(input_))) {
        Result<TableLayout> table = findTableLayout(input_, format_, options.column);
        if (!table) {
            return table.problem();
        }
        readAsTable(*std::move(table));
    } else if (format_ == nullptr) {
        settleByContent();
    }
    return std::nullopt;
}

std::optional<Problem> RecordStream::openWorkbook(const StreamOptions& options) {
    if (options.format != nullptr && !options.format->isLineFormat()) {
        return Problem{"the cells of a table cannot be read as " +
                       std::string(options.format->title)};
    }
    input_.keepBytes();
    const Result<std::string> bytes = input_.readAllBytes();
    Result<workbook::SheetTable> found =
        bytes ? workbook::findSheetTable(*bytes, options.sheet, options.format, options.column)
              : bytes.problem();
    if (!found) {
        return found.problem();
    }
    sheet_ = std::make_shared<workbook::SheetTable>(*std::move(found));
    rowsRead_ = sheet_->layout.linesBeforeData;
    readAsTable(sheet_->layout);
    return std::nullopt;
}

std::vector<std::string> RecordStream::sheetNames() const {
    return sheet_ ? sheet_->names : std::vector<std::string>();
}

std::optional<int> RecordStream::sheet() const {
    return sheet_ ? std::optional(sheet_->tab) : std::nullopt;
}

std::shared_ptr<const SourceFile> RecordStream::keepSource() {
    if (anyRead_ || format_->framing == Framing::File) {
        return nullptr;
    }
    if (const std::shared_ptr<const Transcript> bytes = input_.keepBytes(); bytes && !source_) {
        source_ =
            std::make_shared<SourceFile>(SourceFile::Shape{fileName_, format_, table_, sheet(),
                                                           input_.encoding(), input_.isPacked()},
                                         bytes);
    }
    return source_;
}

void RecordStream::settleByContent() {
    const std::vector<std::string> lines = firstLines(input_, 30);
    const FormatVote vote = withNamesCounted(voteOnFormat(lines), lines);
    Result<TableLayout> table = findTableLayout(input_, nullptr, {});
    const bool justLines = !table || (table->notationColumn == 0 && table->delimiter == '\t');
    // A notation in another column beats a name in the first; the N of "N,N-dimethyl" does not.
    const bool yields = vote.format == &nameFormat() && table && table->notationColumn > 0 &&
                        table->delimiter == '\t';
    const int weightOfLines = yields ? 0 : vote.weight;
    if (table && table->weight > 0 &&
        (table->hasKnownHeading || (!justLines && table->weight > weightOfLines))) {
        readAsTable(*std::move(table));
        return;
    }
    format_ = vote.format != nullptr || lines.empty() ? vote.format : closestFormat(lines.front());
    format_ = format_ == nullptr ? formatNamed("wln") : format_;
    if (vote.rival != nullptr) {
        doubts_.push_back(doubtOf(vote));
    } else if (vote.format == nullptr && !lines.empty() && format_ != &nameFormat() &&
               format_->detect(lines.front()) < Resemblance::Likely) {
        doubts_.push_back("no format fits; " + std::string(format_->title) + " is assumed");
    }
}

void RecordStream::readAsTable(TableLayout table) {
    format_ = table.format;
    doubts_.insert(doubts_.end(), table.doubts.begin(), table.doubts.end());
    input_.skip(table.linesBeforeData);
    table_ = std::move(table);
}

std::vector<std::string> RecordStream::doubts() const {
    std::vector<std::string> all = doubts_;
    all.insert(all.end(), input_.doubts().begin(), input_.doubts().end());
    return all;
}

bool RecordStream::read(Record& record) {
    if (!std::exchange(anyRead_, true)) {
        input_.forgetBytes();
    }
    const bool found = table_                    ? readRow(record)
                       : format_->binary         ? readBinary(record)
                       : format_->isLineFormat() ? readLine(record)
                                                 : readBlock(record);
    if (source_ && !found) {
        source_->noteEnd(input_);
    } else if (source_ && !record.isBlank()) {
        source_->addRecord(extent_);
    }
    return found;
}

std::vector<Record> RecordStream::readBatch() {
    constexpr std::size_t mostRecords = 128;
    constexpr std::size_t mostBytes = 1 << 15;
    std::vector<Record> records;
    records.reserve(mostRecords);
    std::size_t bytes = 0;
    for (Record record; read(record);) {
        bytes += record.text.size() + record.name.size();
        for (const Field& field : record.fields) {
            bytes += sizeof(Field) + field.value.size();
        }
        records.push_back(std::move(record));
        // Whoever feeds a pipe may be waiting for the answers to these.
        if (records.size() == mostRecords || bytes > mostBytes || input_.wouldWait()) {
            break;
        }
    }
    return records;
}

bool RecordStream::readLine(Record& record) {
    if (!input_.read(line_)) {
        return false;
    }
    record = recordOfLine(line_.text, *format_);
    record.line = line_.number;
    extent_ = line_.extent;
    if (line_.cut) {
        record.fault = limits::lengthFault(longestLine)->cause;
    }
    return true;
}

bool RecordStream::readBinary(Record& record) {
    if (std::exchange(started_, true)) {
        return false;
    }
    Result<std::string> bytes = input_.readAllBytes();
    record = {.format = format_, .fault = bytes.problem().cause};
    if (bytes) {
        record.text = *std::move(bytes);
    }
    return !input_.failure();
}

bool RecordStream::readBlock(Record& record) {
    record = {.format = format_};
    bool closed = false;
    for (bool first = true; !closed && input_.read(line_); first = false) {
        record.line = first ? line_.number : record.line;
        extent_ = {first ? line_.extent.begin : extent_.begin, line_.extent.end};
        closed = format_->framing == Framing::Block && trimmed(line_.text) == "$$$$";
        if (line_.cut || record.text.size() + line_.text.size() > TextInput::longestText) {
            record.fault = TextInput::tooLongFault;
            record.text = std::string();
        }
        if (!closed && record.fault.empty()) {
            record.text += line_.text;
            record.text += '\n';
        }
    }
    // An empty sketch is a record to refuse, but blank lines after the last `$$$$` are none.
    const bool wholeFile = format_->framing == Framing::File && !std::exchange(started_, true);
    return closed || (!input_.failure() &&
                      (wholeFile || !record.fault.empty() || !trimmed(record.text).empty()));
}

CsvRow RecordStream::takeRow(Record& record) {
    if (sheet_) {
        CsvRow row = sheet_->sheet.peek(rowsRead_);
        for (int column = 0; CsvCell & cell : row.cells) {
            cell.column = ++column;
        }
        record.line = static_cast<long long>(rowsRead_) + 1;
        extent_ = {record.line, record.line};
        rowsRead_ += row.lineCount;
        return row;
    }
    CsvRow row = peekCsvRow(input_, 0, table_->delimiter);
    if (row.lineCount > 0) {
        const TextLine& first = *input_.peek(0);
        record.line = first.number;
        record.fault = first.cut ? "the row is longer than the limit of 1 MB" : "";
        extent_ = {first.extent.begin, input_.peek(row.lineCount - 1)->extent.end};
        input_.skip(row.lineCount);
    }
    return row;
}

bool RecordStream::readRow(Record& record) {
    const TableLayout& table = *table_;
    CsvRow row;
    record = {.format = format_};
    const auto repeatsHeader = [&] {
        return std::equal(
            table.headings.begin(), table.headings.end(), row.cells.begin(), row.cells.end(),
            [](const std::string& heading, const CsvCell& cell) { return heading == cell.text; });
    };
    while (row.filledCount() == 0 || repeatsHeader()) {
        row = takeRow(record);
        if (row.lineCount == 0) {
            return false;
        }
    }
    row.cells.resize(std::max(row.cells.size(), table.headings.size()));
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        CsvCell& cell = row.cells[column];
        const bool headed = column < std::ssize(table.headings) && !table.headings[column].empty();
        if (column == table.notationColumn) {
            record.text = std::move(cell.text);
            record.line += cell.linesDown;
            record.column = cell.column;
        } else if (column == table.nameColumn) {
            record.name = std::move(cell.text);
        } else if (headed || !cell.text.empty()) {
            record.fields.push_back({table.fieldNameOf(column), std::move(cell.text)});
        }
    }
    return true;
}

} // namespace locant
