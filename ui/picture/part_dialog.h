#pragma once

#include "job/job.h"
#include "picture/source.h"

#include <QDialog>

class QBoxLayout;
class QDialogButtonBox;
class QLabel;

namespace locant {

class CropView;

/// Asks which part of a picture to read: the page, the way up, and a box.
class PartDialog : public QDialog {
    Q_OBJECT

public:
    /// With `mayReplace`, the new reading can take the place of the last one.
    PartDialog(const PictureSource& source, bool mayReplace, QWidget* parent);

signals:
    void chosen(const locant::PictureSource& source, bool replaces);

private:
    void addPageControls(QBoxLayout& row);
    void addReadButton(const QString& text, bool replaces);
    void showPage(int page);
    void allowReading(bool allowed);

    CropView* view_;
    QLabel* hint_;
    QDialogButtonBox* buttons_;
    BackgroundJob paging_{this};
};

} // namespace locant
