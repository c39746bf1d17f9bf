#pragma once

#include "formats/record.h"
#include "formats/source_file.h"
#include "formats/table_layout.h"
#include "formats/text_input.h"

namespace locant {

struct CsvRow;
namespace workbook {
struct SheetTable;
}

struct StreamOptions {
    /// Null lets the extension and the content decide.
    const Format* format = nullptr;
    /// The heading of a table's notation column, or its number from 1. Empty lets the headings and
    /// the content decide.
    std::string column;
    /// The name of a workbook's sheet, or its number from 1. Empty takes the first with notations.
    std::string sheet;
};

/// The records of a file in order, in constant memory: lines, SD records, the rows of a CSV or TSV
/// table, or the whole file as one. The sheet of a workbook is held whole.
class RecordStream {
public:
    /// Refuses input of which the format or the column cannot be told. `fileName` serves only for
    /// its extension, and may be empty.
    static Result<RecordStream> open(TextInput input, std::string_view fileName,
                                     const StreamOptions& options = {});
    static Result<RecordStream> ofFile(const std::string& path, const StreamOptions& options = {});

    /// False at the end. A record that is malformed comes with its fault, and the rest follow.
    bool read(Record& record);
    /// Enough records to be worth handing to a thread; none at the end.
    std::vector<Record> readBatch();

    const Format& format() const { return *format_; }
    /// Choices that could have gone another way, to be shown as warnings. Reading may add more.
    std::vector<std::string> doubts() const;
    const TextInput& input() const { return input_; }
    /// Of a workbook; else empty.
    std::vector<std::string> sheetNames() const;
    /// Of the sheet that is read, from 0.
    std::optional<int> sheet() const;

    /// From now on keeps the bytes, and the place of each record that is not blank. Null once a
    /// record has been read, and for a file that is one record.
    std::shared_ptr<const SourceFile> keepSource();

private:
    explicit RecordStream(TextInput input) : input_(std::move(input)) {}

    std::optional<Problem> settleLayout(std::string_view fileName, const StreamOptions& options);
    void settleByContent();
    std::optional<Problem> openWorkbook(const StreamOptions& options);
    void readAsTable(TableLayout table);
    bool readLine(Record& record);
    bool readBinary(Record& record);
    bool readBlock(Record& record);
    bool readRow(Record& record);
    CsvRow takeRow(Record& record);

    TextInput input_;
    const Format* format_ = nullptr;
    std::optional<TableLayout> table_;
    std::vector<std::string> doubts_;
    TextLine line_;
    bool started_ = false;
    std::string fileName_;
    std::shared_ptr<const workbook::SheetTable> sheet_;
    std::size_t rowsRead_ = 0;
    std::shared_ptr<SourceFile> source_;
    bool anyRead_ = false;
    /// Of the latest record.
    Extent extent_;
};

} // namespace locant
