#include "search/many_files.h"

#include "formats/in_order.h"
#include "formats/picture_file.h"
#include "page/scheme.h"

#include <QDirIterator>

namespace locant {
namespace {

struct ListedFile {
    std::string path;
    /// Within its folder.
    std::string label;
    /// Whether the user named this very file.
    bool chosen = false;
};

struct FileBatch {
    Collection entries;
    int passedOver = 0;
};

std::vector<ListedFile> listFiles(const std::vector<std::string>& paths) {
    std::vector<ListedFile> files;
    for (const std::string& path : paths) {
        const QFileInfo given(QString::fromStdString(path));
        if (!given.isDir()) {
            files.push_back({path, given.fileName().toStdString(), true});
            continue;
        }
        const QDir folder(given.filePath());
        QStringList found;
        for (QDirIterator each(folder.path(), QDir::Files, QDirIterator::Subdirectories);
             each.hasNext();) {
            found << each.next();
        }
        found.sort(Qt::CaseInsensitive);
        for (const QString& file : found) {
            files.push_back({file.toStdString(), folder.relativeFilePath(file).toStdString()});
        }
    }
    return files;
}

void addEntry(Entry entry, const ListedFile& file, FileBatch& batch) {
    entry.document.fields.push_back({"File", file.label});
    batch.entries.push_back(std::make_shared<Entry>(std::move(entry)));
}

void addFailure(const Problem& problem, const ListedFile& file, FileBatch& batch) {
    addEntry({.source = {.format = formatNamed("mol"), .fault = problem.cause},
              .document = {.name = file.label},
              .state = EntryState::Failed,
              .problems = {{problem.cause}}},
             file, batch);
}

void addDrawing(const Record& record, const ListedFile& file, FileBatch& batch) {
    Result<Reading> page = Problem{};
    if (file.chosen || record.format->name != "picture") {
        page = readRecord(record);
    } else if (std::optional<Reading> carried = readCarriedDrawing(record.text)) {
        page = *std::move(carried);
    } else {
        ++batch.passedOver;
        return;
    }
    if (!page) {
        return addFailure(page.problem(), file, batch);
    }
    std::vector<Document> structures = splitPage(*page);
    batch.passedOver += structures.empty() ? 1 : 0;
    for (int number = 1; Document & structure : structures) {
        const std::string place =
            file.label + (structures.size() > 1 ? ", " + std::to_string(number++) : "");
        structure.name = structure.name.empty() ? place : structure.name + " (" + file.label + ')';
        Entry entry = *entryOf(structure);
        for (const Problem& warning : page->warnings) {
            entry.problems.push_back({warning.cause});
        }
        addEntry(std::move(entry), file, batch);
    }
}

void addFile(const ListedFile& file, FileBatch& batch) {
    const bool known = formatOfFile(file.path) != nullptr || isTableFile(file.path);
    Result<RecordStream> stream =
        file.chosen || known ? RecordStream::ofFile(file.path) : Problem{};
    if (!stream && !file.chosen && (!known || isTableFile(file.path))) {
        ++batch.passedOver;
        return;
    }
    if (!stream) {
        return addFailure(stream.problem(), file, batch);
    }
    for (Record record; stream->read(record);) {
        if (record.format->framing == Framing::File) {
            addDrawing(record, file, batch);
        } else if (!record.isBlank()) {
            Entry entry = *entryOf(record);
            std::string& name = entry.document.name;
            if (record.format->name == "mol") {
                name += name.empty() ? file.label : " (" + file.label + ')';
            }
            addEntry(std::move(entry), file, batch);
        }
    }
    if (const std::optional<Problem>& failure = stream->input().failure()) {
        addFailure(*failure, file, batch);
    }
}

} // namespace

int loadFiles(const std::vector<std::string>& paths,
              const std::function<bool(Collection batch, double done)>& take) {
    const std::vector<ListedFile> files = listFiles(paths);
    int passedOver = 0;
    forEachIndex<FileBatch>(
        static_cast<int>(files.size()), 1,
        [&](int index, FileBatch& batch) { addFile(files[index], batch); },
        [&](FileBatch& batch, double done) {
            passedOver += batch.passedOver;
            return take(std::move(batch.entries), done);
        });
    return passedOver;
}

} // namespace locant
