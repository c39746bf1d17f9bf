#pragma once

#include "diagram/picture.h"

#include <QDialog>

class QLabel;

namespace locant {

class PictureForm;
class PicturePreview;

/// Shows a picture as it will be, asks for a file and saves it. It is accepted once the file is
/// written, shows a failure in place, and remembers its choices.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `style` and `view` are those of the canvas. `wln` is offered as a caption, unless empty.
    ExportDialog(Document document, const QString& wln, const Style& style, const ViewOptions& view,
                 QWidget* parent = nullptr);

    /// Where the picture was saved.
    QString savedPath() const { return savedPath_; }

private:
    PictureOptions options() const;
    Document styledDocument() const;
    void refresh();
    void chooseFile();
    void save(const QString& path);
    void print();
    void report(const Problem& problem);

    Document document_;
    QString wln_;
    QString savedPath_;
    PictureForm* form_;
    PicturePreview* preview_;
    QLabel* summary_;
    QPushButton* saveButton_ = nullptr;
};

} // namespace locant
