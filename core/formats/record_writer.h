#pragma once

#include "formats/record.h"
#include "formats/workbook/writer.h"

#include <functional>
#include <map>
#include <memory>

class QTemporaryFile;

namespace locant {

/// Joins records into a file in constant memory: the reverse of `RecordStream`.
class RecordWriter {
public:
    using Sink = std::function<void(std::string_view bytes)>;

    /// With a delimiter, it writes a table: the notations, then the names, then the fields.
    RecordWriter(const Format& format, std::optional<char> delimiter, Sink sink);
    /// Writes what the extension of `path` asks for, which may be a workbook. That is held whole.
    RecordWriter(const Format& format, Sink sink, std::string_view path);
    ~RecordWriter();

    /// The record's text is already in the writer's format, or empty.
    void write(Record record);
    /// With the PNG of `cellPicture`, which only a workbook keeps.
    void write(Record record, std::string diagram);
    [[nodiscard]] std::optional<Problem> finish();

    /// Says which fields the file has no place for; empty if none were lost.
    std::string lossWarning() const;

private:
    void writeBlock(const Record& record);
    void spoolRow(const Record& record);
    int columnOf(const std::string& fieldName, int occurrence);
    std::vector<std::string> cellsOf(const Record& record);
    std::vector<std::string> headings() const;
    std::string csvLine(std::vector<std::string> cells) const;

    const Format& format_;
    std::optional<char> delimiter_;
    Sink sink_;
    bool started_ = false;
    /// Those of the table so far, or those that were lost.
    std::vector<std::string> fieldNames_;
    /// By name and occurrence, since a record may have two fields of one name.
    std::map<std::pair<std::string, int>, int> columns_;
    /// A table's rows wait here, since any record may add a column to the header.
    std::unique_ptr<QTemporaryFile> spool_;
    /// Nothing unless it writes a workbook.
    std::optional<std::vector<workbook::NewRow>> sheet_;
};

} // namespace locant
