#pragma once

#include "collection/record_model.h"
#include "collection/unsaved_collection.h"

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
    /// `sheet` is that of a workbook; empty lets the content decide.
    void loadFile(const QString& path, const QString& sheet = {});
    /// Files and folders as one collection, which has no file to go back to.
    void loadFiles(const QStringList& paths);
    /// Takes up what a crash interrupted, as unsaved work.
    void restore(const UnsavedCollection& collection);
    void loadRecords(const QString& title, std::vector<Record> records);
    /// Leaves an empty collection of this title; without one, none is open.
    void reset(const QString& title = {});

    bool isOpen() const { return !home_.title.isEmpty(); }
    const CollectionHome& home() const { return home_; }
    const QString& title() const { return home_.title; }
    const QString& path() const { return home_.path; }
    const Format* format() const { return home_.format; }
    /// Whether something else has written the file since it was read or saved.
    bool hasChangedOnDisk() const;

    bool isModified() const { return revision_ != savedRevision_; }
    int revision() const { return revision_; }
    void noteChange();
    /// For undo and redo.
    void returnTo(int revision);
    /// Does nothing if another collection has been opened since that revision.
    void noteSaved(int revision, const QString& path, const Format* format);

    BackgroundJob& job() { return job_; }

signals:
    void changed();
    /// Another collection, or none, has taken the place of the last.
    void wasReset();
    /// Something that the user should know about the loading.
    void notice(const QString& text);

private:
    using Take = std::function<bool(const Collection& batch, double done)>;

    BackgroundJob::Outcome readAll(RecordStream& stream, CollectionHome home,
                                   const BackgroundJob::Line& line);
    /// Passes on to the model whatever `read` gives its argument.
    void feed(const BackgroundJob::Line& line, const std::function<void(const Take&)>& read);

    RecordModel& records_;
    CollectionHome home_;
    int latestRevision_ = 0;
    int revision_ = 0;
    int openedRevision_ = 0;
    int savedRevision_ = 0;
    BackgroundJob job_;
};

} // namespace locant
