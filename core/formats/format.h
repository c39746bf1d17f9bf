#pragma once

// The one table of formats behind the menus, the dialogs, the clipboard and the command line.

#include "formats/losses.h"
#include "molecule/notation.h"

#include <string_view>
#include <vector>

namespace locant {

/// How a file of a format divides into records.
enum class Framing {
    /// One on each line, with an optional name after a tab.
    Line,
    /// As `Line`, but any blank starts the name.
    Word,
    /// Several lines each, up to `$$$$`.
    Block,
    /// The file is one record.
    File,
    /// A workbook, whose rows hold a line format. `RecordStream` reads it and `RecordWriter` writes
    /// it, so it has no functions of its own.
    Table,
};

/// How much a text looks like a format, before any attempt to read it.
enum class Resemblance { None, Possible, Likely, Certain };

/// The functions are safe to call from any thread. One that a format lacks is null.
struct Format {
    /// As on the command line: "hiz-matrix".
    std::string_view name;
    /// As in a menu: "Hiz matrix".
    std::string_view title;
    /// Without the dot, the usual one first.
    std::vector<std::string_view> extensions;
    std::vector<std::string_view> mimeTypes;
    Framing framing = Framing::Line;
    Resemblance (*detect)(std::string_view text) = nullptr;
    /// Reads one record. A line format takes the notation alone, without a name.
    Result<Reading> (*read)(std::string_view text, const ReadOptions& options) = nullptr;
    /// Writes one record, with a layout of its own if the format needs one and the molecule has
    /// none. A line format gives the notation alone, without name or line end.
    Result<Writing> (*write)(const Document& document, const WriteOptions& options) = nullptr;
    Result<Explanation> (*explain)(std::string_view text) = nullptr;
    /// The file is one record of raw bytes, which are neither decoded nor given line ends. `detect`
    /// must be certain from the first of them.
    bool binary = false;
    /// `writeDocument` warns of what else a document has, so the writer need not.
    Holds holds = Holds::Nothing;

    bool isLineFormat() const { return framing == Framing::Line || framing == Framing::Word; }
    /// Whether a second record would spoil a file of this format.
    bool holdsOneRecord() const { return framing == Framing::File && read != nullptr; }
};

const std::vector<Format>& allFormats();

// Each of these ignores case, and gives null if there is no such format.

/// By name or title.
const Format* formatNamed(std::string_view name);
/// By extension, looking past a .gz.
const Format* formatOfFile(std::string_view path);
const Format* formatOfMimeType(std::string_view mimeType);
/// The binary format of a file that starts so.
const Format* binaryFormatOf(std::string_view firstBytes);

} // namespace locant
