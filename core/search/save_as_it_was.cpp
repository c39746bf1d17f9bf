#include "search/save_as_it_was.h"

#include "formats/gzip.h"
#include "formats/record_reviser.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "formats/workbook/patch.h"

namespace locant {
namespace {

class FaithfulSave {
public:
    FaithfulSave(const Collection& collection, const SourceFile& source, const SaveOptions& options,
                 const Progress& progress)
        : collection_(collection), source_(source), format_(*source.shape().format),
          options_(options), progress_(progress), extents_(source.extents()), reviser_(source) {}

    std::optional<Problem> writeText(SafeFile& file) {
        const Transcript& bytes = source_.bytes();
        const long long size = bytes.size();
        // Title rows, blank lines and repeated headers stay, whichever records go.
        std::size_t gaps = 0;
        std::string lacking;
        const auto write = [&](const std::string& piece) {
            if (!piece.empty()) {
                file.write(std::exchange(lacking, {}) + piece);
            }
        };
        const auto writeGapsUpTo = [&](std::size_t count) {
            for (; gaps < std::min(count, extents_.size()); ++gaps) {
                write(bytes.slice({gaps == 0 ? 0 : extents_[gaps - 1].end, extents_[gaps].begin}));
            }
        };
        std::string tail = source_.isWhole()
                               ? bytes.slice({extents_.empty() ? 0 : extents_.back().end, size})
                               : "";
        if (extents_.empty()) {
            write(tail);
            lacking = reviser_.closing(std::exchange(tail, {}), false);
        }
        for (int at = 0; at < std::ssize(collection_); ++at) {
            const int index = indexInSource(*collection_[at]);
            writeGapsUpTo(index < 0 ? 1 : index + 1);
            const Result<std::string> piece = bytesOf(at);
            if (!piece || file.failure() || !goesOn(at)) {
                return piece ? file.failure().value_or(cancelled()) : piece.problem();
            }
            write(options_.isExport ? reviser_.withFormulasAsText(*piece) : *piece);
            lacking = index + 1 == std::ssize(extents_) ? reviser_.closing(*piece, true) : "";
        }
        writeGapsUpTo(options_.isExport ? 1 : extents_.size());
        file.write(tail);
        return std::nullopt;
    }

    std::optional<Problem> writeWorkbook(SafeFile& file) {
        workbook::SheetChanges changes;
        std::vector<bool> kept(extents_.size());
        for (int at = 0; at < std::ssize(collection_); ++at) {
            const Entry& entry = *collection_[at];
            const int index = indexInSource(entry);
            const bool inPlace = index >= 0 && !kept[index];
            if (inPlace) {
                kept[index] = true;
            }
            if (inPlace && !entry.origin.unedited) {
                continue;
            }
            Result<workbook::RowChange> row =
                rowChange(at, inPlace ? entry.origin.unedited.get() : nullptr);
            if (!row || !goesOn(at)) {
                return row ? cancelled() : row.problem();
            }
            if (!inPlace) {
                changes.added.push_back(*std::move(row));
            } else if (!row->cells.empty()) {
                changes.rows[static_cast<int>(extents_[index].begin)] = *std::move(row);
            }
        }
        for (std::size_t index = 0; index < kept.size(); ++index) {
            if (!kept[index]) {
                changes.rows[static_cast<int>(extents_[index].begin)].removed = true;
            }
        }
        const Result<workbook::Patched> patched = workbook::patch(
            source_.bytes().slice({0, source_.bytes().size()}), *source_.shape().sheet, changes);
        if (!patched) {
            return patched.problem();
        }
        file.write(patched->bytes);
        warnings_.insert(warnings_.end(), patched->warnings.begin(), patched->warnings.end());
        return std::nullopt;
    }

    SaveReport report() const {
        SaveReport result{static_cast<int>(collection_.size()), reviser_.warnings()};
        result.warnings.insert(result.warnings.end(), warnings_.begin(), warnings_.end());
        return result;
    }

private:
    static Problem cancelled() { return {"the save was cancelled"}; }

    bool goesOn(int at) const {
        constexpr int recordsBetweenReports = 256;
        return !progress_ || at % recordsBetweenReports != 0 ||
               progress_(static_cast<double>(at) / static_cast<double>(collection_.size()));
    }

    int indexInSource(const Entry& entry) const {
        return entry.origin.file.get() == &source_ ? entry.origin.index : -1;
    }

    static Record recordOf(const Entry* entry) {
        return entry == nullptr ? Record()
                                : Record{.text = entry->source.text,
                                         .name = entry->document.name,
                                         .fields = entry->document.fields};
    }

    /// The entry with its text in the format of the file.
    Result<Record> inFormat(int at, const Entry* unedited) {
        const Entry& entry = *collection_[at];
        const Format& own = *entry.source.format;
        Record record = recordOf(&entry);
        const bool sameText = unedited != nullptr && unedited->source.text == entry.source.text;
        // A molfile that lost its header lines has no title line to change.
        const bool hasTitle =
            !sameText || own.isLineFormat() || record.name == unedited->document.name ||
            trimmed(std::string_view(record.text).substr(0, record.text.find('\n'))) ==
                trimmed(unedited->document.name);
        if (&own == &format_ && (own.isLineFormat() || sameText) && hasTitle) {
            return record;
        }
        const bool v3000 = unedited != nullptr && containsText(unedited->source.text, "\nM  V30 ");
        Result<Writing> writing = entry.state == EntryState::Failed ? entry.problems.front()
                                  : format_.write == nullptr
                                      ? Problem{"Locant only reads that format"}
                                      : writeDocument(entry.document, format_, {.v3000 = v3000});
        const std::string label = "record " + std::to_string(at + 1);
        if (!writing) {
            return Problem{label + " cannot be written as " + std::string(format_.title) + ": " +
                           writing.problem().cause + "; undo the change, or save as an SD file"};
        }
        constexpr std::size_t mostWarnings = 5;
        if (!writing->warnings.empty() && warnings_.size() < mostWarnings) {
            warnings_.push_back(label + ": " + writing->warnings.front().cause);
        }
        record.text = std::move(writing->text);
        return record;
    }

    Result<std::string> bytesOf(int at) {
        const Entry& entry = *collection_[at];
        const int index = indexInSource(entry);
        const Entry* unedited = index < 0 ? nullptr : entry.origin.unedited.get();
        std::string old = index < 0 ? "" : source_.bytes().slice(extents_[index]);
        if (index >= 0 && unedited == nullptr) {
            return old;
        }
        const Result<Record> record = inFormat(at, unedited);
        if (!record) {
            return record.problem();
        }
        return index < 0 ? reviser_.added(*record)
                         : reviser_.revised(old, recordOf(unedited), *record);
    }

    Result<workbook::RowChange> rowChange(int at, const Entry* unedited) {
        const Result<Record> record = inFormat(at, unedited);
        if (!record) {
            return record.problem();
        }
        const TableLayout& table = *source_.shape().table;
        workbook::RowChange row;
        for (auto& [column, text] : reviser_.changedCells(recordOf(unedited), *record)) {
            row.cells[column] = {std::move(text),
                                 column != table.notationColumn && column != table.nameColumn};
        }
        if (row.cells.contains(table.notationColumn)) {
            row.diagram =
                table.hasDiagrams && options_.draw ? options_.draw(collection_[at]->document) : "";
        }
        return row;
    }

    const Collection& collection_;
    const SourceFile& source_;
    const Format& format_;
    const SaveOptions& options_;
    const Progress& progress_;
    std::vector<Extent> extents_;
    RecordReviser reviser_;
    std::vector<std::string> warnings_;
};

} // namespace

bool isSameKind(const SourceFile& source, const std::string& path, const Format* format) {
    const SourceFile::Shape& shape = source.shape();
    const bool bothSd = format != nullptr && format->framing == Framing::Block &&
                        shape.format->framing == Framing::Block;
    if (format != nullptr && format != shape.format && !bothSd) {
        return false;
    }
    if (isWorkbookFile(path)) {
        return shape.sheet.has_value();
    }
    const bool sameExtension =
        !shape.name.empty() && extensionOf(withoutGz(path)) == extensionOf(withoutGz(shape.name));
    return sameExtension || (!shape.table && formatOfFile(path) == shape.format);
}

Result<SaveReport> saveAsItWas(const Collection& collection, const SourceFile& source,
                               const std::string& path, const SaveOptions& options,
                               const Progress& progress) {
    SafeFile file(path);
    if (source.shape().packed && path == source.shape().name) {
        file.pack();
    }
    FaithfulSave save(collection, source, options, progress);
    if (const auto problem =
            source.shape().sheet ? save.writeWorkbook(file) : save.writeText(file)) {
        return *problem;
    }
    if (file.commit()) {
        return *file.failure();
    }
    return save.report();
}

} // namespace locant
