#include "formats/in_order.h"
#include "formats/record_writer.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "search/collection.h"
#include "search/save_as_it_was.h"

namespace locant {
namespace {

/// Records in the format of the file, and how they fared.
struct SavedBatch {
    std::vector<Record> records;
    /// One for each record, if the file is a workbook.
    std::vector<std::string> diagrams;
    int keptAsField = 0;
    int leftOut = 0;
    /// The first warning of a writer, and the number of records that had one.
    std::string warning;
    int warned = 0;
};

const Format* formatToSave(const Collection& collection, const std::string& path) {
    if (!isTableFile(path)) {
        return formatOfFile(path);
    }
    for (const std::shared_ptr<const Entry>& entry : collection) {
        if (entry->source.format->isLineFormat() && entry->source.format->write != nullptr) {
            return entry->source.format;
        }
    }
    return formatNamed("smiles");
}

/// Null if the entries come from several files, or from none.
const SourceFile* commonSource(const Collection& collection) {
    const SourceFile* source = nullptr;
    for (const std::shared_ptr<const Entry>& entry : collection) {
        const SourceFile* file = entry->origin.file.get();
        if (file != nullptr && source != nullptr && file != source) {
            return nullptr;
        }
        source = file != nullptr ? file : source;
    }
    return source;
}

/// Whether the entry's own text can go into the file. It keeps what the user wrote, notes and all.
bool fitsAsItIs(const Entry& entry, const Format& format) {
    const Format& own = *entry.source.format;
    const bool failedBlock = entry.state == EntryState::Failed && own.framing == Framing::Block &&
                             format.framing == Framing::Block;
    return entry.source.fault.empty() && (failedBlock || (&own == &format && own.isLineFormat()));
}

void addSaved(const Entry& entry, const Format& format, bool tabular, SavedBatch& batch) {
    Record record{.name = entry.document.name, .fields = entry.document.fields};
    if (fitsAsItIs(entry, format)) {
        record.text = entry.source.text;
        batch.records.push_back(std::move(record));
        return;
    }
    Result<Writing> writing = entry.state == EntryState::Failed
                                  ? Result<Writing>(Problem{})
                                  : writeDocument(entry.document, format);
    if (writing && !writing->warnings.empty() && batch.warned++ == 0) {
        batch.warning = writing->warnings.front().cause;
    }
    if (!writing && !tabular && format.name != "sdf") {
        // Among the lines of another format, its text could be read as some other structure.
        ++batch.leftOut;
        return;
    }
    if (!writing) {
        ++batch.keptAsField;
        if (!entry.source.format->binary) {
            record.fields.push_back(
                {"original " + std::string(entry.source.format->title), entry.source.text});
        }
        writing = tabular ? Writing()
                          : writeDocument({.name = record.name, .fields = record.fields}, format);
    }
    record.text = writing ? std::move(writing->text) : "";
    batch.records.push_back(std::move(record));
}

std::vector<std::string> warningsOf(const SavedBatch& total, const Format& format) {
    const auto records = [](int count) {
        return std::to_string(count) + (count == 1 ? " record" : " records");
    };
    const std::string unwritten = " could not be written as " + std::string(format.title);
    std::vector<std::string> warnings;
    if (total.leftOut > 0) {
        warnings.push_back("left out: " + records(total.leftOut) + " that" + unwritten);
    }
    if (total.keptAsField > 0) {
        warnings.push_back(records(total.keptAsField) + unwritten +
                           "; the original text is kept in a field");
    }
    if (total.warned > 0) {
        warnings.push_back(records(total.warned) +
                           " lost some detail, for example: " + total.warning);
    }
    return warnings;
}

} // namespace

Result<SaveReport> saveCollection(const Collection& collection, const std::string& path,
                                  const Format* format, const Progress& progress) {
    return saveCollectionWith({.format = format}, collection, path, progress);
}

Result<SaveReport> saveCollectionWith(const SaveOptions& options, const Collection& collection,
                                      const std::string& path, const Progress& progress) {
    const Format* format = options.format != nullptr && options.format->framing != Framing::Table
                               ? options.format
                               : nullptr;
    const SourceFile* source = options.source ? options.source.get() : commonSource(collection);
    if (source != nullptr && isSameKind(*source, path, format) &&
        (!source->shape().sheet || (!options.isExport && source->isWhole()))) {
        return saveAsItWas(collection, *source, path, options, progress);
    }
    const bool tabular = isTableFile(path);
    const bool drawn = options.draw && isWorkbookFile(path);
    format = format != nullptr ? format : formatToSave(collection, path);
    if (format == nullptr || format->write == nullptr || (tabular && !format->isLineFormat()) ||
        (format->holdsOneRecord() && collection.size() > 1)) {
        return Problem{"a collection cannot be saved as a ." + extensionOf(path) +
                       " file; choose .sdf, .smi, .wln, .csv or .xlsx"};
    }
    SafeFile file(path);
    RecordWriter writer(*format, [&](std::string_view bytes) { file.write(bytes); }, path);
    SavedBatch total;
    const bool complete = forEachIndex<SavedBatch>(
        std::ssize(collection), 64,
        [&](int index, SavedBatch& batch) {
            addSaved(*collection[index], *format, tabular, batch);
            batch.diagrams.resize(batch.records.size());
            if (drawn) {
                batch.diagrams.back() = options.draw(collection[index]->document);
            }
        },
        [&](SavedBatch& batch, double done) {
            for (std::size_t at = 0; at < batch.records.size(); ++at) {
                writer.write(std::move(batch.records[at]), std::move(batch.diagrams[at]));
            }
            total.keptAsField += batch.keptAsField;
            total.leftOut += batch.leftOut;
            total.warned += batch.warned;
            total.warning = total.warning.empty() ? batch.warning : total.warning;
            return !file.failure() && (!progress || progress(done));
        });
    if (!complete) {
        return file.failure().value_or(Problem{"the save was cancelled"});
    }
    if (const std::optional<Problem> problem = writer.finish()) {
        return *problem;
    }
    if (file.commit()) {
        return *file.failure();
    }
    SaveReport report{static_cast<int>(collection.size()) - total.leftOut,
                      warningsOf(total, *format)};
    if (std::string loss = writer.lossWarning(); !loss.empty()) {
        report.warnings.push_back(std::move(loss));
    }
    return report;
}

} // namespace locant
