#include "diagram/cell_picture.h"

#include "diagram/plate.h"
#include "formats/workbook/writer.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

namespace locant {

std::string cellPicture(const Document& document) {
    using namespace workbook;
    const Result<Plate> plate = document.isBlank() ? Problem{} : plateOf(document, {});
    if (!plate) {
        return {};
    }
    constexpr double screenDotsPerInch = 96;
    QImage image(QSize(diagramWidth, diagramHeight) * diagramDensity, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    const double trueSize = diagramDensity * screenDotsPerInch / 72;
    plate->paint(painter, image.rect(), std::min(trueSize, plate->scaleToFit(image.size())));
    painter.end();
    // The sheet scales it by its pixels, so it must claim a screen's resolution and no other.
    const int dotsPerMetre = qRound(screenDotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    QBuffer buffer;
    image.convertToFormat(image.allGray() ? QImage::Format_Grayscale8 : QImage::Format_RGB32)
        .save(&buffer, "PNG");
    return buffer.data().toStdString();
}

} // namespace locant
