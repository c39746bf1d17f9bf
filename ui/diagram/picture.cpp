#include "diagram/picture.h"

#include "diagram/plate.h"
#include "diagram/svg.h"
#include "exchange/ctfile/molfile.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QPdfWriter>

namespace locant {
namespace {

constexpr QLatin1StringView pngMolfileKey("molfile");

/// Empty if a molfile cannot hold the structure, which is still worth a picture.
QString molfileOf(const Plate& plate) {
    const Result<Writing> molfile = exchange::writeMolfile(plate.document);
    return molfile ? QString::fromStdString(molfile->text) : QString();
}

/// Qt paints no farther than 32,767 pixels from an image's corner.
void paintInTiles(QImage& image, const Plate& plate, double pixelsPerPoint) {
    constexpr int side = 16384;
    for (int top = 0; top < image.height(); top += side) {
        for (int left = 0; left < image.width(); left += side) {
            const QRect part = QRect(left, top, side, side) & image.rect();
            QImage tile(image.scanLine(top) + left * sizeof(QRgb), part.width(), part.height(),
                        image.bytesPerLine(), image.format());
            QPainter painter(&tile);
            plate.paint(painter, image.rect().translated(-left, -top), pixelsPerPoint);
        }
    }
}

Result<QImage> imageOf(const Plate& plate, const PictureOptions& options) {
    const Result<QSize> size = pixelSizeOf(plate, options.dotsPerInch);
    if (!size) {
        return size.problem();
    }
    QImage image(*size, options.transparent ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    if (image.isNull()) {
        return Problem{"there is not enough memory for the picture"};
    }
    // Clear pixels are white too, for programs that ignore transparency and would show black.
    image.fill(qRgba(255, 255, 255, options.transparent ? 0 : 255));
    paintInTiles(image, plate, options.dotsPerInch / 72);
    if (options.transparent) {
        auto* pixels = reinterpret_cast<QRgb*>(image.bits());
        std::replace(pixels, pixels + image.sizeInBytes() / sizeof(QRgb), QRgb{0},
                     qRgba(255, 255, 255, 0));
    }
    const int dotsPerMetre = qRound(std::min(options.dotsPerInch / 0.0254, 1e9));
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText(pngMolfileKey, molfileOf(plate));
    return image;
}

Result<QByteArray> pngOf(const Plate& plate, const PictureOptions& options) {
    const Result<QImage> image = imageOf(plate, options);
    if (!image) {
        return image.problem();
    }
    QBuffer buffer;
    if (!image->save(&buffer, "PNG")) {
        return Problem{"the picture could not be encoded as PNG"};
    }
    return buffer.data();
}

Result<QByteArray> pdfOf(const Plate& plate, const PictureOptions& options) {
    // Qt's pages measure whole points.
    const QSizeF page(std::ceil(plate.size().width()), std::ceil(plate.size().height()));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Locant");
    pdf.setTitle(QString::fromStdString(plate.document.name));
    pdf.setResolution(72);
    pdf.setPageLayout({QPageSize(page, QPageSize::Point, {}, QPageSize::ExactMatch),
                       QPageLayout::Portrait, QMarginsF()});
    QPainter painter;
    if (!painter.begin(&pdf)) {
        return Problem{"the picture could not be written as PDF"};
    }
    if (!options.transparent) {
        painter.fillRect(QRectF({}, page), Qt::white);
    }
    plate.paint(painter, QRectF({}, page), 1);
    painter.end();
    return buffer.data();
}

QString molfileInPng(const QByteArray& png) {
    QBuffer buffer;
    buffer.setData(png);
    // The reader's own `text` folds white space, which a molfile needs; the image's does not.
    QImageReader reader(&buffer, "PNG");
    reader.setScaledSize({16, 16});
    return reader.read().text(pngMolfileKey);
}

} // namespace

QString extensionOf(PictureFormat format) {
    return format == PictureFormat::Svg ? "svg" : format == PictureFormat::Png ? "png" : "pdf";
}

std::optional<PictureFormat> pictureFormatOfFile(const QString& path) {
    for (const auto format : {PictureFormat::Svg, PictureFormat::Png, PictureFormat::Pdf}) {
        if (QFileInfo(path).suffix().toLower() == extensionOf(format)) {
            return format;
        }
    }
    return std::nullopt;
}

Result<QByteArray> writePicture(const Document& document, PictureFormat format,
                                const PictureOptions& options) {
    const Result<Plate> plate = plateOf(document, options);
    if (!plate) {
        return plate.problem();
    }
    if (format == PictureFormat::Svg) {
        return writeSvg(*plate, molfileOf(*plate), options);
    }
    return format == PictureFormat::Png ? pngOf(*plate, options) : pdfOf(*plate, options);
}

Result<QImage> pictureImage(const Document& document, const PictureOptions& options) {
    const Result<Plate> plate = plateOf(document, options);
    return plate ? imageOf(*plate, options) : plate.problem();
}

Result<Reading> readPicture(const QByteArray& bytes) {
    const QString molfile = bytes.startsWith("\x89PNG") ? molfileInPng(bytes) : molfileInSvg(bytes);
    if (molfile.isEmpty()) {
        return Problem{"this picture carries no structure; only an SVG or PNG exported by Locant "
                       "can be opened"};
    }
    return exchange::readMolfile(molfile.toStdString());
}

} // namespace locant
