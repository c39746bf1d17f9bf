#include "collection/collection_file.h"

#include "collection/entry_text.h"

#include <QDeadlineTimer>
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
    job_.start(tr("Loading"),
               [this, path, open](const BackgroundJob::Line& line) -> BackgroundJob::Outcome {
                   Result<RecordStream> stream = open();
                   if (stream) {
                       return readAll(*stream, path, line);
                   }
                   return [this, cause = QString::fromStdString(stream.problem().cause)] {
                       emit notice(tr("%1 was not opened: %2.").arg(title_, cause));
                   };
               });
}

BackgroundJob::Outcome CollectionFile::readAll(RecordStream& stream, const QString& path,
                                               const BackgroundJob::Line& line) {
    // The first records go at once, and the rest a few times a second.
    Collection pending;
    QDeadlineTimer due(0);
    const auto handOver = [&] {
        line.send([this, batch = std::exchange(pending, {})] { records_.append(batch); });
        due.setRemainingTime(150);
    };
    const std::optional<Problem> failure =
        loadEntries(stream, {}, [&](const Collection& batch, double done) {
            pending.insert(pending.end(), batch.begin(), batch.end());
            if (due.hasExpired() && !pending.empty()) {
                handOver();
            }
            return line.progress(done);
        });
    handOver();
    QStringList remarks;
    for (const std::string& doubt : stream.doubts()) {
        remarks << tr("Note: %1.").arg(QString::fromStdString(doubt));
    }
    if (failure) {
        remarks << tr("Not read to the end: %1.").arg(QString::fromStdString(failure->cause));
    }
    return [this, remarks, whole = failure ? QString() : path, format = &stream.format()] {
        path_ = whole;
        format_ = format;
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
    title_ = title;
    path_.clear();
    format_ = nullptr;
    openedRevision_ = savedRevision_ = ++revision_;
    emit changed();
    emit notice({});
}

void CollectionFile::noteChange() {
    ++revision_;
    emit changed();
}

void CollectionFile::noteSaved(int revision, const QString& path, const Format* format) {
    if (revision >= openedRevision_) {
        savedRevision_ = revision;
        title_ = QFileInfo(path).fileName();
        path_ = path;
        format_ = format;
        emit changed();
    }
}

} // namespace locant
