#include "export/printing.h"

#include "diagram/plate.h"
#include "formats/safe_file.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>

namespace locant {

std::optional<Problem> printPicture(QPagedPaintDevice& printer, const Document& document,
                                    const PictureOptions& options) {
    const Result<Plate> plate = plateOf(document, options);
    if (!plate) {
        return plate.problem();
    }
    QPainter painter;
    if (!painter.begin(&printer)) {
        return Problem{"the printer cannot be reached, or its file cannot be written"};
    }
    const QRectF page(0, 0, printer.width(), printer.height());
    const double trueSize = printer.logicalDpiX() / 72.0;
    plate->paint(painter, page, std::min(trueSize, plate->scaleToFit(page.size())));
    if (!painter.end()) {
        return Problem{"the page could not be sent to the printer"};
    }
    return std::nullopt;
}

std::optional<Problem> printWithDialog(const Document& document, const PictureOptions& options,
                                       QWidget* parent) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(QString::fromStdString(document.name));
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    if (printer.outputFileName().isEmpty()) {
        return printPicture(printer, document, options);
    }
    // QPrinter would not notice a failed write, and would already have spoilt the old file.
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setPageLayout(printer.pageLayout());
    const std::optional<Problem> problem = printPicture(writer, document, options);
    return problem ? problem
                   : saveFile(printer.outputFileName().toStdString(), pdf.data().toStdString());
}

} // namespace locant
