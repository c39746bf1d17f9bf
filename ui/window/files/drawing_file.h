#pragma once

#include "job/job.h"
#include "window/import.h"

#include <QStringList>

namespace locant {

class PictureDesk;
class RecentFiles;
class Workspace;

/// The file behind the drawing: opening, saving, and never losing work without asking.
class DrawingFile : public QObject {
    Q_OBJECT

public:
    explicit DrawingFile(Workspace& workspace);

    /// Empty until the drawing has been opened or saved.
    QString path() const { return path_; }
    QString title() const;
    bool hasUnsavedWork() const;
    RecentFiles& recent() const { return *recent_; }
    PictureDesk& pictures() const { return *pictures_; }

    void startAfresh();
    void chooseAndOpen();
    void chooseAndOpenFolder();
    /// Reads in the background. A folder, or a file of many records, goes to the collection.
    void open(const QString& path);
    /// As one collection, with a record for each structure in these files and folders.
    void openAll(const QStringList& paths);
    /// Shows what has been read from `path`.
    void take(const QString& path, const Result<Import>& import);
    /// Puts a drawing that has no file on the canvas. Unsaved work stays within reach of Undo.
    void showUnfiled(const Document& document);

    bool save();
    bool saveAs();
    void saveSketch(const std::vector<Stroke>& strokes);
    /// Offers to save. False if the user would rather go on working.
    bool confirmDiscard();

signals:
    /// The title, or whether there is unsaved work.
    void stateChanged();

private:
    void showStructure(const QString& path, const std::vector<Interpretation>& readings);
    void attach(const QString& path);
    bool saveTo(const QString& path);
    bool write(const QString& path, const std::string& text);
    void reportUnsaved(const QString& path, const Problem& problem);
    /// Empty if cancelled. The first format is the one suggested.
    QString askWhereToSave(const QString& title, const std::vector<const Format*>& formats);

    Workspace& workspace_;
    RecentFiles* recent_;
    PictureDesk* pictures_;
    QString path_;
    /// The file that was opened, and what of it the drawing lacks.
    QString source_;
    QStringList unkept_;
    /// Losses to which the user has agreed for `path_`.
    QStringList agreed_;
    BackgroundJob opening_{this};
};

} // namespace locant
