#pragma once

#include "job/job.h"

#include <QStringList>

#include <memory>

class QLockFile;

namespace locant {

class DrawingFile;
class Workspace;

/// Keeps a recovery file for as long as there is unsaved work, a second behind at most. A lock
/// beside the file tells a window that is still open from one that crashed.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Workspace& workspace, DrawingFile& file);
    ~Autosave() override;

    /// Recovery files that no running window owns.
    static QStringList abandonedFiles();

    /// Brings the drawing back as unsaved work, and takes its file over.
    void recover(const QString& path);
    /// For a close to which the user has agreed.
    void discard();

private:
    void update();

    Workspace& workspace_;
    DrawingFile& file_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    bool warned_ = false;
    QTimer delay_;
    BackgroundJob job_{this};
};

} // namespace locant
