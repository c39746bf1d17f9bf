#include "collection/collection_file.h"

#include "collection/entry_text.h"
#include "collection/file_stamp.h"
#include "search/many_files.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>

namespace locant {

CollectionFile::CollectionFile(RecordModel& records) : records_(records) {
    connect(&job_, &BackgroundJob::cancelled, this, [this] {
        emit notice(tr("Loading was cancelled after %1. The file is unchanged.")
                        .arg(countOfRecords(std::ssize(records_.entries()))));
    });
}

void CollectionFile::load(const QString& title, const QString& path, const StreamOpener& open) {
    reset(title);
    job_.start(
        tr("Loading"),
        [this, title, path, open](const BackgroundJob::Line& line) -> BackgroundJob::Outcome {
            const QString stamp = stampOf(path);
            Result<RecordStream> stream = open();
            if (stream) {
                return readAll(*stream, {.title = title, .path = path, .stamp = stamp}, line);
            }
            return [this, cause = QString::fromStdString(stream.problem().cause)] {
                emit notice(tr("%1 was not opened: %2.").arg(home_.title, cause));
            };
        });
}

void CollectionFile::loadFile(const QString& path, const QString& sheet) {
    const QFileInfo file(path);
    load(file.fileName(), file.absoluteFilePath(),
         [name = file.absoluteFilePath().toStdString(), sheet]() -> Result<RecordStream> {
             Result<TextInput> input = TextInput::ofFile(name);
             if (!input) {
                 return input.problem();
             }
             input->keepBytes();
             return RecordStream::open(*std::move(input), name, {.sheet = sheet.toStdString()});
         });
}

void CollectionFile::loadFiles(const QStringList& paths) {
    const QString folder = QDir(paths.front()).dirName();
    reset(paths.size() == 1 && !folder.isEmpty() ? folder : tr("%1 files").arg(paths.size()));
    std::vector<std::string> names;
    for (const QString& path : paths) {
        names.push_back(path.toStdString());
    }
    job_.start(
        tr("Loading"), [this, names](const BackgroundJob::Line& line) -> BackgroundJob::Outcome {
            int passedOver = 0;
            feed(line, [&](const Take& take) { passedOver = locant::loadFiles(names, take); });
            return [this, passedOver] {
                if (passedOver > 0) {
                    emit notice(
                        tr("Note: %1 passed over. Pictures that carry no drawing are read only "
                           "when they are opened by name.")
                            .arg(passedOver == 1 ? tr("1 other file was")
                                                 : tr("%1 other files were").arg(passedOver)));
                } else if (records_.entries().empty()) {
                    emit notice(tr("There are no structures in it."));
                }
            };
        });
}

void CollectionFile::restore(const UnsavedCollection& collection) {
    reset(collection.home.title);
    home_ = collection.home;
    records_.append(collection.entries);
    noteChange();
}

void CollectionFile::feed(const BackgroundJob::Line& line,
                          const std::function<void(const Take&)>& read) {
    // The first records go at once, and the rest a few times a second.
    Collection pending;
    QDeadlineTimer due(0);
    const auto handOver = [&] {
        line.send([this, batch = std::exchange(pending, {})] { records_.append(batch); });
        due.setRemainingTime(150);
    };
    read([&](const Collection& batch, double done) {
        pending.insert(pending.end(), batch.begin(), batch.end());
        if (due.hasExpired() && !pending.empty()) {
            handOver();
        }
        return line.progress(done);
    });
    handOver();
}

BackgroundJob::Outcome CollectionFile::readAll(RecordStream& stream, CollectionHome home,
                                               const BackgroundJob::Line& line) {
    home.source = stream.keepSource();
    home.format = &stream.format();
    for (const std::string& name : stream.sheetNames()) {
        home.sheets << QString::fromStdString(name);
    }
    line.send([this, home] {
        home_ = {.title = home.title, .source = home.source, .sheets = home.sheets};
        emit changed();
    });
    std::optional<Problem> failure;
    feed(line, [&](const Take& take) { failure = loadEntries(stream, {}, take); });
    QStringList remarks;
    for (const std::string& doubt : stream.doubts()) {
        remarks << tr("Note: %1.").arg(QString::fromStdString(doubt).remove(" (--sheet)"));
    }
    if (failure) {
        remarks << tr("Not read to the end: %1.").arg(QString::fromStdString(failure->cause));
        home.path.clear();
    }
    return [this, remarks, home] {
        home_ = home;
        emit changed();
        emit notice(remarks.join('\n'));
    };
}

void CollectionFile::loadRecords(const QString& title, std::vector<Record> records) {
    reset(title);
    job_.start(tr("Loading"),
               [this, records = std::move(records)](const BackgroundJob::Line& line) {
                   Collection entries;
                   for (std::size_t at = 0;
                        at < records.size() && line.progress(1.0 * at / records.size()); ++at) {
                       entries.push_back(entryOf(records[at]));
                   }
                   return [this, entries = std::move(entries)] { records_.append(entries); };
               });
}

void CollectionFile::reset(const QString& title) {
    job_.abandon();
    records_.clear();
    home_ = {.title = title};
    openedRevision_ = savedRevision_ = revision_ = ++latestRevision_;
    emit wasReset();
    emit changed();
    emit notice({});
}

void CollectionFile::noteChange() {
    returnTo(++latestRevision_);
}

void CollectionFile::returnTo(int revision) {
    revision_ = revision;
    emit changed();
}

bool CollectionFile::hasChangedOnDisk() const {
    const QString stamp = stampOf(home_.path);
    return !stamp.isEmpty() && stamp != home_.stamp;
}

void CollectionFile::noteSaved(int revision, const QString& path, const Format* format) {
    if (revision >= openedRevision_) {
        savedRevision_ = revision;
        home_.title = QFileInfo(path).fileName();
        home_.path = path;
        home_.format = format;
        home_.stamp = stampOf(path);
        emit changed();
    }
}

} // namespace locant
