#pragma once

#include "formats/format.h"

#include <string>

namespace locant {

/// One record of a file, cut out but not yet read.
struct Record {
    const Format* format = nullptr;
    /// The notation alone, all the lines of a molfile or a sketch, or the bytes of a binary file.
    std::string text;
    /// What stood beside a notation. A molfile has these inside its text.
    std::string name;
    std::vector<Field> fields;
    /// Where the text begins in its file, from 1.
    long long line = 1;
    int column = 1;
    /// Why the record could not even be cut out properly; empty as a rule.
    std::string fault;

    /// An empty line of a line format, which keeps its place in a conversion.
    bool isBlank() const {
        return format->isLineFormat() && text.empty() && name.empty() && fields.empty() &&
               fault.empty();
    }
};

/// Splits a line into its notation and its name.
Record recordOfLine(std::string_view line, const Format& format);

/// The structure, with the record's name and fields. An exception in a library becomes a problem.
Result<Reading> readRecord(const Record& record, const ReadOptions& options = {});

/// The name and the fields alone, which even a record that cannot be read has.
Document labelsOf(const Record& record);

/// As `format.write`, with a warning of what is not kept. An exception in a library becomes a
/// problem.
Result<Writing> writeDocument(const Document& document, const Format& format,
                              const WriteOptions& options = {});

/// "line:column" in the record's file of a problem in its text.
std::string placeInFile(const Record& record, const Problem& problem);

} // namespace locant
