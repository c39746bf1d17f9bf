#pragma once

#include "formats/record.h"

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
    ~RecordWriter();

    /// The record's text is already in the writer's format, or empty.
    void write(Record record);
    [[nodiscard]] std::optional<Problem> finish();

    /// Says which fields the file has no place for; empty if none were lost.
    std::string lossWarning() const;

private:
    void writeBlock(const Record& record);
    void spoolRow(const Record& record);
    int columnOf(const std::string& fieldName, int occurrence);
    std::string header() const;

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
};

} // namespace locant
