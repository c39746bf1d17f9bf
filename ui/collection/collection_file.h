#pragma once

#include "collection/record_model.h"

namespace locant {

/// Where the records of the model came from, and whether they have changed since.
class CollectionFile : public QObject {
    Q_OBJECT

public:
    /// Runs off the GUI thread.
    using StreamOpener = std::function<Result<RecordStream>()>;

    explicit CollectionFile(RecordModel& records);

    /// `path` is empty for records that have no file to go back to.
    void load(const QString& title, const QString& path, const StreamOpener& open);
    void loadRecords(const QString& title, std::vector<Record> records);
    /// Leaves an empty collection of this title; without one, none is open.
    void reset(const QString& title = {});

    bool isOpen() const { return !title_.isEmpty(); }
    const QString& title() const { return title_; }
    /// Empty unless the whole file was read, since saving a part in its place would lose the rest.
    const QString& path() const { return path_; }
    /// Of the file, or of the notation in it if it is a table.
    const Format* format() const { return format_; }

    bool isModified() const { return revision_ != savedRevision_; }
    int revision() const { return revision_; }
    void noteChange();
    /// Does nothing if another collection has been opened since that revision.
    void noteSaved(int revision, const QString& path, const Format* format);

    BackgroundJob& job() { return job_; }

signals:
    void changed();
    /// Something that the user should know about the loading.
    void notice(const QString& text);

private:
    BackgroundJob::Outcome readAll(RecordStream& stream, const QString& path,
                                   const BackgroundJob::Line& line);

    RecordModel& records_;
    QString title_;
    QString path_;
    const Format* format_ = nullptr;
    int revision_ = 0;
    int openedRevision_ = 0;
    int savedRevision_ = 0;
    BackgroundJob job_;
};

} // namespace locant
