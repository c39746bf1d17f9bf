#pragma once

#include "job/job.h"
#include "window/clipboard/flavours.h"

namespace locant {

class DrawingFile;
class Workspace;

/// Structures in and out by the clipboard, and in by dropping. Copying takes the selection, or all
/// if there is none.
class Transfer : public QObject {
    Q_OBJECT

public:
    Transfer(Workspace& workspace, DrawingFile& file);

    void cut();
    bool copy();
    void copyAs(const Format& format);
    void copyAs(PictureFormat format);
    void paste();
    void compareWithClipboard();

signals:
    /// For each of several files, if the user would rather not have them as a collection.
    void windowWanted(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Where a structure goes: beside the drawing, unless one of these says otherwise.
    struct Destination {
        std::optional<Point> centre;
        bool replacesDrawing = false;
    };

    bool put(const std::function<Result<Copy>(const Document&)>& make);
    void receive(const QMimeData* data, Destination destination);
    void receiveMany(const QStringList& paths);
    void receiveFile(const QString& path, Destination destination);
    void place(const Import& import, Destination destination);
    /// False if the page has no room for it.
    bool insert(const std::vector<Interpretation>& readings, Destination destination);
    void reportUnread(const Problem& problem, const QString& text, Destination destination);
    PictureOptions pictureOptions() const;

    Workspace& workspace_;
    DrawingFile& file_;
    BackgroundJob reading_{this};
};

} // namespace locant
