#pragma once

#include "formats/record.h"
#include "formats/source_file.h"

#include <map>
#include <set>

namespace locant {

/// Writes changed and new records in the manner of their file: its columns, separator, quoting,
/// encoding and line ends. Of a changed record, only what differs is written anew.
///
/// A `Record` here has its name and fields apart even in an SD file, and its text is in the
/// file's format.
class RecordReviser {
public:
    explicit RecordReviser(const SourceFile& file);

    /// `bytes` are those that `before` was read from.
    std::string revised(std::string_view bytes, const Record& before, const Record& after);
    std::string added(const Record& record);
    /// What the last record of a file may lack before another can follow it.
    std::string closing(std::string_view bytes, bool isRecord) const;
    /// A table's row with an apostrophe before each cell that a spreadsheet would run.
    std::string withFormulasAsText(std::string_view bytes) const;

    /// For a table, the new text of each column that differs.
    std::map<int, std::string> changedCells(const Record& before, const Record& after);

    /// What the file had no place for.
    std::vector<std::string> warnings() const;

private:
    std::string encoded(std::string_view text);
    std::string encodedLines(std::string_view text);
    std::string revisedRow(std::string_view row, const std::map<int, std::string>& changes);
    std::string revisedLine(std::string_view line, const Record& before, const Record& after);
    std::string revisedBlock(std::string_view block, const Record& before, const Record& after);
    std::string revisedItems(std::string_view items, const Record& before, const Record& after);
    std::string itemOf(const Field& field);

    const SourceFile::Shape& shape_;
    bool windows1252_;
    std::string lineEnd_ = "\n";
    /// The file's last record, which new ones take after. It has no line end.
    std::string model_;
    std::set<std::string> lost_;
    bool mixedEncodings_ = false;
};

} // namespace locant
