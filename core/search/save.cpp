#include "formats/in_order.h"
#include "formats/record_writer.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "search/collection.h"

namespace locant {
namespace {

/// Records in the format of the file, and how they fared.
struct SavedBatch {
    std::vector<Record> records;
    int keptAsField = 0;
    int leftOut = 0;
    /// The first warning of a writer, and the number of records that had one.
    std::string warning;
    int warned = 0;
};

const Format* formatToSave(const Collection& collection, const std::string& path) {
    if (!delimiterOfFile(path)) {
        return formatOfFile(path);
    }
    for (const std::shared_ptr<const Entry>& entry : collection) {
        if (entry->source.format->isLineFormat()) {
            return entry->source.format;
        }
    }
    return formatNamed("smiles");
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
        record.fields.push_back(
            {"original " + std::string(entry.source.format->title), entry.source.text});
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
    const std::optional<char> delimiter = delimiterOfFile(path);
    format = format != nullptr ? format : formatToSave(collection, path);
    if (format == nullptr || format->write == nullptr || (delimiter && !format->isLineFormat())) {
        return Problem{"a collection cannot be saved as a ." + extensionOf(path) +
                       " file; choose .sdf, .smi, .wln or .csv"};
    }
    SafeFile file(path);
    RecordWriter writer(*format, delimiter, [&](std::string_view bytes) { file.write(bytes); });
    SavedBatch total;
    const bool complete = forEachIndex<SavedBatch>(
        std::ssize(collection), 64,
        [&](int index, SavedBatch& batch) {
            addSaved(*collection[index], *format, delimiter.has_value(), batch);
        },
        [&](SavedBatch& batch, double done) {
            for (Record& record : batch.records) {
                writer.write(std::move(record));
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
