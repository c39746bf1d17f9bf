#pragma once

#include "formats/record_stream.h"

#include <functional>
#include <memory>

namespace locant {

struct SearchKeys;

enum class EntryState { Sound, Repaired, Failed };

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

/// Saves atomically. A .csv or .tsv file is a table with `format` in its first column, then names
/// and fields. A null `format` means that of the extension, or for a table that of the entries. An
/// entry that failed, or that the format refuses, keeps its original text, in a field if need be;
/// among the lines of another format it is left out, with a warning.
Result<SaveReport> saveCollection(const Collection& collection, const std::string& path,
                                  const Format* format = nullptr, const Progress& progress = {});

} // namespace locant
