#include "export/export_dialog.h"

#include "export/file_chooser.h"
#include "export/picture_form.h"
#include "export/picture_preview.h"
#include "export/printing.h"
#include "formats/safe_file.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace locant {

ExportDialog::ExportDialog(Document document, const QString& wln, const Style& style,
                           const ViewOptions& view, QWidget* parent)
    : QDialog(parent), document_(std::move(document)), wln_(wln),
      form_(new PictureForm(style, view)), preview_(new PicturePreview), summary_(new QLabel) {
    setWindowTitle(tr("Export Picture"));
    if (document_.name.empty()) {
        form_->withdraw(Caption::Name);
    }
    if (document_.style) {
        form_->offerOwnStyle(QString::fromStdString(document_.style->labelFamily));
    }
    if (wln.isEmpty()) {
        form_->withdraw(Caption::Wln);
    }
    summary_->setObjectName("summary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* printButton = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    saveButton_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    saveButton_->setObjectName("save");

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(16);
    grid->addWidget(preview_, 0, 0);
    grid->addWidget(form_, 0, 1, Qt::AlignTop);
    grid->addWidget(summary_, 1, 0);
    grid->addWidget(buttons, 1, 1, Qt::AlignBottom);
    grid->setColumnStretch(0, 1);
    saveButton_->setDefault(true);

    connect(form_, &PictureForm::changed, this, &ExportDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(printButton, &QPushButton::clicked, this, &ExportDialog::print);
    refresh();
}

PictureOptions ExportDialog::options() const {
    return captioned(form_->options(), form_->caption(), QString::fromStdString(document_.name),
                     wln_);
}

Document ExportDialog::styledDocument() const {
    Document styled = document_;
    if (styled.style && form_->keepsOwnStyle()) {
        styled.style->labelFamily = form_->options().style.fontFamily.toStdString();
    } else {
        dropOwnStyle(styled);
    }
    return styled;
}

void ExportDialog::refresh() {
    const PictureOptions chosen = options();
    const Result<Plate> plate = plateOf(styledDocument(), chosen);
    saveButton_->setEnabled(false);
    if (!plate) {
        report(plate.problem());
        return;
    }
    // If it had no layout, it keeps this one.
    if (!document_.molecule.hasLayout) {
        document_.molecule = plate->document.molecule;
    }
    preview_->setPlate(*plate, chosen.transparent);
    form_->setPictureWidth(plate->size().width());
    const QSizeF millimetres = plate->size() * 25.4 / 72;
    QString size =
        tr("%1 × %2 mm").arg(millimetres.width(), 0, 'f', 1).arg(millimetres.height(), 0, 'f', 1);
    if (isRaster(form_->format())) {
        const Result<QSize> pixels = pixelSizeOf(*plate, chosen.dotsPerInch);
        if (!pixels) {
            report(pixels.problem());
            return;
        }
        size += tr(", %1 × %2 pixels").arg(pixels->width()).arg(pixels->height());
    }
    summary_->setText(size);
    saveButton_->setEnabled(true);
}

void ExportDialog::chooseFile() {
    const QString extension = extensionOf(form_->format());
    if (const auto file =
            chooseFileToSave(this, windowTitle(), QString::fromStdString(document_.name),
                             {{tr("%1 picture").arg(extension.toUpper()), extension}})) {
        save(file->path);
    }
}

void ExportDialog::save(const QString& path) {
    // A file must hold what its name says, so a typed extension wins over the form.
    const PictureFormat format = pictureFormatOfFile(path).value_or(form_->format());
    const Result<QByteArray> bytes = writePicture(styledDocument(), format, options());
    const std::optional<Problem> failure =
        bytes ? saveFile(path.toStdString(), bytes->toStdString()) : bytes.problem();
    if (failure) {
        report(*failure);
        return;
    }
    savedPath_ = path;
    form_->remember();
    accept();
}

void ExportDialog::print() {
    if (const std::optional<Problem> failure = printWithDialog(styledDocument(), options(), this)) {
        report(*failure);
    }
}

void ExportDialog::report(const Problem& problem) {
    summary_->setText(tr("⚠ Not possible: %1.").arg(QString::fromStdString(problem.cause)));
}

} // namespace locant
