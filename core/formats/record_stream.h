#pragma once

#include "formats/record.h"
#include "formats/table_layout.h"
#include "formats/text_input.h"

namespace locant {

struct StreamOptions {
    /// Null lets the extension and the content decide.
    const Format* format = nullptr;
    /// The heading of a table's notation column, or its number from 1. Empty lets the headings and
    /// the content decide.
    std::string column;
};

/// The records of a file in order, in constant memory: lines, SD records, the rows of a CSV or TSV
/// table, or the whole file as one.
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

private:
    explicit RecordStream(TextInput input) : input_(std::move(input)) {}

    std::optional<Problem> settleLayout(std::string_view fileName, const StreamOptions& options);
    void settleByContent();
    void readAsTable(TableLayout table);
    bool readLine(Record& record);
    bool readBinary(Record& record);
    bool readBlock(Record& record);
    bool readRow(Record& record);

    TextInput input_;
    const Format* format_ = nullptr;
    std::optional<TableLayout> table_;
    std::vector<std::string> doubts_;
    TextLine line_;
    bool started_ = false;
};

} // namespace locant
