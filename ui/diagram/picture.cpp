#include "diagram/picture.h"

#include "diagram/cargo.h"
#include "diagram/page_style.h"
#include "diagram/plate.h"
#include "diagram/svg.h"
#include "formats/picture_file.h"
#include "vision/files/carried.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>

#include <array>

namespace locant {
namespace {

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
    return image;
}

Result<QImage> ladenImageOf(const Plate& plate, const PictureOptions& options) {
    Result<QImage> image = imageOf(plate, options);
    if (image) {
        const Cargo cargo = cargoOf(plate.document);
        image->setText(vision::molfileKeyword, cargo.molfile);
        if (!cargo.cdxml.isEmpty()) {
            image->setText(vision::cdxmlKeyword, cargo.cdxml);
        }
    }
    return image;
}

Result<QByteArray> pngOf(const Plate& plate, const PictureOptions& options) {
    const Result<QImage> image = ladenImageOf(plate, options);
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
    pdf.setDocumentXmpMetadata(xmpOf(cargoOf(plate.document)));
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

Result<QByteArray> tiffOf(const Plate& plate, const PictureOptions& options) {
    constexpr int lzw = 1;
    const Result<QImage> image = imageOf(plate, options);
    if (!image) {
        return image.problem();
    }
    QBuffer buffer;
    QImageWriter writer(&buffer, "tiff");
    writer.setCompression(lzw);
    if (!writer.write(*image)) {
        return Problem{writer.error() == QImageWriter::UnsupportedFormatError
                           ? "writing TIFF needs Qt's image plug-ins; install "
                             "qt6-image-formats-plugins"
                           : "the picture could not be encoded as TIFF"};
    }
    return withXmp(buffer.data(), xmpOf(cargoOf(plate.document)));
}

} // namespace

QString extensionOf(PictureFormat format) {
    constexpr std::array extensions{"svg", "png", "pdf", "tif"};
    return extensions.at(static_cast<std::size_t>(format));
}

std::optional<PictureFormat> pictureFormatOfFile(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower().replace("tiff", "tif");
    for (const auto format :
         {PictureFormat::Svg, PictureFormat::Png, PictureFormat::Pdf, PictureFormat::Tiff}) {
        if (extension == extensionOf(format)) {
            return format;
        }
    }
    return std::nullopt;
}

void dropOwnStyle(Document& document) {
    adoptStyle(document, std::nullopt);
}

Result<QByteArray> writePicture(const Document& document, PictureFormat format,
                                const PictureOptions& options) {
    const Result<Plate> plate = plateOf(document, options);
    if (!plate) {
        return plate.problem();
    }
    if (format == PictureFormat::Svg) {
        const Cargo cargo = cargoOf(plate->document);
        return writeSvg(*plate, cargo.molfile, options, cargo.cdxml);
    }
    if (format == PictureFormat::Tiff) {
        return tiffOf(*plate, options);
    }
    return format == PictureFormat::Png ? pngOf(*plate, options) : pdfOf(*plate, options);
}

Result<QImage> pictureImage(const Document& document, const PictureOptions& options) {
    const Result<Plate> plate = plateOf(document, options);
    return plate ? ladenImageOf(*plate, options) : plate.problem();
}

Result<Reading> readPicture(const QByteArray& bytes) {
    std::optional<Reading> carried = readCarriedDrawing(bytes.toStdString());
    if (!carried) {
        return Problem{"this picture carries no structure"};
    }
    return *std::move(carried);
}

} // namespace locant
