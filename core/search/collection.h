#pragma once

#include "formats/record_stream.h"

#include <functional>
#include <memory>

namespace locant {

struct SearchKeys;
struct Entry;

enum class EntryState { Sound, Repaired, Failed };

/// Where an entry stands in the file that it was read from.
struct Origin {
    /// Null for an entry that has none.
    std::shared_ptr<const SourceFile> file;
    /// Among the file's extents; -1 for an entry that was added.
    int index = -1;
    /// The entry as it was read, if this one has taken its place.
    std::shared_ptr<const Entry> unedited;
};

/// One record of a collection, read.
struct Entry {
    /// The record's text as its file had it, or a molfile for a drawing. Its name and fields have
    /// moved to `document`.
    Record source;
    /// A failed entry keeps its name and fields, and has no atoms. Most have no layout.
    Document document;
    EntryState state = EntryState::Sound;
    /// The cause of a failure, or else the warnings. Places are in `source.text`.
    std::vector<Problem> problems;
    /// Null for a failed entry.
    std::shared_ptr<const SearchKeys> keys;
    Origin origin;
};

/// Entries never change, so a copy is a cheap snapshot that another thread may work on. To add or
/// replace a record, add or replace its pointer.
using Collection = std::vector<std::shared_ptr<const Entry>>;

/// Is told the share that is done, from 0 to 1, and gives false to cancel. It is called from
/// worker threads, one call at a time.
using Progress = std::function<bool(double done)>;

std::shared_ptr<const Entry> entryOf(Record record, const ReadOptions& options = {});
std::shared_ptr<const Entry> entryOf(const Document& drawing);
/// The drawing in place of the entry's structure. Name and fields stay, unless it has its own.
std::shared_ptr<const Entry> redrawn(const Entry& entry, Document drawing);
/// `changed`, to be saved where `entry` stood in its file.
std::shared_ptr<const Entry> inPlaceOf(const Entry& entry, Entry changed);

/// Reads the stream on all cores, and hands its entries over in order, in small batches as they are
/// ready, as for `Progress`. Blank lines are left out. Gives the cause if the file could not be
/// read to its end.
std::optional<Problem> loadEntries(RecordStream& stream, const ReadOptions& options,
                                   const std::function<bool(Collection batch, double done)>& take);

/// The indices of each set of two or more entries with one structure, in rising order.
/// Stereoisomers are not duplicates. Empty if cancelled.
std::vector<std::vector<int>> findDuplicates(const Collection& collection,
                                             const Progress& progress = {});

struct SaveReport {
    int written = 0;
    /// What the file could not hold, a sentence for each kind.
    std::vector<std::string> warnings;
};

struct SaveOptions {
    /// Null means that of the extension, or for a table that of the entries.
    const Format* format = nullptr;
    /// The file that the collection came from; null lets the entries tell.
    std::shared_ptr<const SourceFile> source;
    /// For a file to give away: no cell runs as a formula, and a workbook has no other sheets.
    bool isExport = false;
    /// Gives the PNG for a workbook's row, or nothing. It is called from several threads.
    std::function<std::string(const Document&)> draw;
};

/// Saves atomically. In the format that the entries came in, all that has not been edited stays
/// byte for byte as it was.
///
/// Otherwise a .csv, .tsv or .xlsx file is a table with `format` in its first column, then names
/// and fields. A null `format` means that of the extension, or for a table that of the entries. An
/// entry that failed, or that the format refuses, keeps its original text, in a field if need be;
/// among the lines of another format it is left out, with a warning.
Result<SaveReport> saveCollection(const Collection& collection, const std::string& path,
                                  const Format* format = nullptr, const Progress& progress = {});

Result<SaveReport> saveCollectionWith(const SaveOptions& options, const Collection& collection,
                                      const std::string& path, const Progress& progress = {});

} // namespace locant
