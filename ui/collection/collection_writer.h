#pragma once

#include "collection/collection_file.h"
#include "collection/picture_export.h"

#include <set>

namespace locant {

/// Asks where and how to save or export records, and does it in the background.
class CollectionWriter : public QObject {
    Q_OBJECT

public:
    CollectionWriter(const RecordModel& records, CollectionFile& file, QWidget* window);

    void setAppearance(const Style& style, const ViewOptions& view);

    /// To its own file if it has one, unless `elsewhere`.
    void save(bool elsewhere);
    /// Offers to save unsaved changes, and waits for that. False if they must not be dropped.
    bool confirmDiscard();

    void exportRecords(const std::vector<int>& records);
    void exportPictures(const std::vector<int>& records);
    void exportSheet(const std::vector<int>& records);

    BackgroundJob& job() { return job_; }

signals:
    /// A failure, or what a file could not hold.
    void notice(const QString& text);
    void succeeded(const QString& text);

private:
    struct Destination {
        QString path;
        const Format* format = nullptr;
    };
    using Output = std::function<Result<SaveReport>(const Progress&)>;
    using Sequel = std::function<void(const SaveReport&)>;

    int ask(const QString& text, int buttons) const;
    bool mayLoseDetail();
    /// Nothing if the user would rather not save at all.
    std::optional<Destination> ownDestination();
    SaveOptions optionsFor(const Destination& to, bool isExport) const;
    QString baseName() const;
    std::optional<Destination> askDestination(const QString& title, bool besideOwn);
    void write(const QString& path, const Output& output, const Sequel& then = {});

    const RecordModel& records_;
    CollectionFile& file_;
    QWidget* window_;
    PictureOptions appearance_;
    bool savedWithWarnings_ = false;
    /// Redrawn records, as they were read, of which the user has agreed to lose some detail.
    std::set<std::shared_ptr<const Entry>> agreed_;
    BackgroundJob job_;
};

} // namespace locant
