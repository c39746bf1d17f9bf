#pragma once

#include "diagram/picture.h"

#include <QDialog>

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
    QString savedPath() const;

private:
    struct Parts;
    Parts* parts_;
};

} // namespace locant
