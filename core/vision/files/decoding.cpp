#include "vision/files/decoding.h"

#include "molecule/input_limits.h"
#include "vision/files/damage.h"
#include "vision/files/decoder_remarks.h"
#include "vision/files/numbers.h"
#include "vision/files/pdf_pages.h"

#include <QBuffer>
#include <QImageReader>

#include <algorithm>
#include <cstdlib>
#include <mutex>

namespace locant::vision {
namespace {

Problem damaged(PictureKind kind, std::string_view how) {
    return {std::string("the ") + titleOf(kind) + " file is damaged: " + std::string(how)};
}

Problem noSuchPage(int page, int pageCount) {
    return {"there is no page " + std::to_string(page) + "; the last is " +
            std::to_string(pageCount)};
}

/// Qt's decoder for one file.
class Decoder {
public:
    Decoder(std::string_view bytes, PictureKind kind) {
        static std::once_flag limitRaised;
        // In megabytes: enough for the limit on pixels at 16 bits a channel.
        std::call_once(limitRaised, [] { QImageReader::setAllocationLimit(1024); });
        buffer_.setData(QByteArray::fromRawData(bytes.data(), std::ssize(bytes)));
        buffer_.open(QIODevice::ReadOnly);
        reader.setDevice(&buffer_);
        reader.setFormat(QByteArray(titleOf(kind)).toLower());
        reader.setAutoDetectImageFormat(false);
        reader.setAutoTransform(true);
    }

private:
    QBuffer buffer_;

public:
    QImageReader reader;
};

/// Some decoders give no size for a picture that they find too large, or that is cut off.
QSize declaredSize(std::string_view bytes, PictureKind kind, const QImageReader& reader) {
    const auto side = [](std::uint32_t number) {
        return static_cast<int>(
            std::min(std::abs(1LL * static_cast<std::int32_t>(number)), limits::picturePixels + 1));
    };
    if (kind == PictureKind::Png && bytes.size() >= 24 && bytes.substr(12, 4) == "IHDR") {
        return {side(bigEndianAt(bytes, 16, 4)), side(bigEndianAt(bytes, 20, 4))};
    }
    if (kind == PictureKind::Bmp && littleEndianAt(bytes, 14, 4) >= 40) {
        return {side(littleEndianAt(bytes, 18, 4)), side(littleEndianAt(bytes, 22, 4))};
    }
    return reader.size();
}

/// A fax has half as many rows to the inch as columns.
QImage withSquarePixels(QImage image) {
    constexpr double noticeable = 1.2;
    constexpr double credible = 4.5;
    const double stretch = 1.0 * image.dotsPerMeterX() / std::max(1, image.dotsPerMeterY());
    if (stretch < noticeable || stretch > credible) {
        return image;
    }
    const QSize size(image.width(), qRound(image.height() * stretch));
    return pixelLimitFault(size)
               ? image
               : image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

Result<PicturePage> decodeRaster(std::string_view bytes, PictureKind kind, int page) {
    if (!QImageReader::supportedImageFormats().contains(QByteArray(titleOf(kind)).toLower())) {
        return Problem{std::string("reading ") + titleOf(kind) +
                       " needs Qt's image plug-ins; install qt6-image-formats-plugins"};
    }
    const Damage damage = damageOf(bytes, kind);
    // Even to be asked the size of such a file, libtiff would fill the terminal with complaints.
    if (damage == Damage::CutOff && kind == PictureKind::Tiff) {
        return damaged(kind, "it is cut off");
    }
    const DecoderRemarks remarks;
    Decoder decoder(bytes, kind);
    QImageReader& reader = decoder.reader;
    const int pageCount = kind == PictureKind::Tiff ? std::max(1, reader.imageCount()) : 1;
    if (page > pageCount || (page > 1 && !reader.jumpToImage(page - 1))) {
        return noSuchPage(page, pageCount);
    }
    if (auto fault = pixelLimitFault(declaredSize(bytes, kind, reader))) {
        return *fault;
    }
    if (damage == Damage::CutOff) {
        return damaged(kind, "it is cut off");
    }
    QImage image = damage == Damage::None ? reader.read() : QImage();
    if (image.isNull() || remarks.tellOfLostPixels()) {
        return damaged(kind, "its pixels cannot be decoded");
    }
    return PicturePage{kind == PictureKind::Tiff ? withSquarePixels(image) : image, pageCount};
}

Result<PicturePage> decodePdf(std::string_view bytes, int page) {
    if (damageOf(bytes, PictureKind::Pdf) != Damage::None) {
        return damaged(PictureKind::Pdf, "it is cut off");
    }
    Result<pdf::Page> drawn = drawPdfPage(bytes, page);
    if (!drawn) {
        return drawn.problem();
    }
    if (drawn->locked) {
        return Problem{"the PDF file is locked with a password; save a copy without one"};
    }
    if (drawn->pageCount > 0 && page > drawn->pageCount) {
        return noSuchPage(page, drawn->pageCount);
    }
    if (drawn->image.isNull()) {
        return damaged(PictureKind::Pdf, "its pages cannot be found");
    }
    return PicturePage{std::move(drawn->image), drawn->pageCount};
}

} // namespace

std::optional<Problem> pixelLimitFault(QSize size) {
    if (1LL * size.width() * size.height() <= limits::picturePixels) {
        return std::nullopt;
    }
    return Problem{"the picture has " + std::to_string(size.width()) + " × " +
                   std::to_string(size.height()) + " pixels, which is past the limit of " +
                   std::to_string(limits::picturePixels / 1'000'000) + " megapixels"};
}

Result<PicturePage> decodePicture(std::string_view bytes, int page) {
    const std::optional<PictureKind> kind = pictureKindOf(bytes);
    if (!kind) {
        return Problem{bytes.empty() ? "the file is empty"
                                     : "the file is damaged, or is not a PNG, JPEG, TIFF, BMP, "
                                       "GIF, WebP or PDF picture"};
    }
    if (kind == PictureKind::Svg) {
        return Problem{"this picture carries no structure; an SVG can be opened only if Locant "
                       "exported it, so take a screenshot of it"};
    }
    if (kind == PictureKind::Heif) {
        return Problem{"HEIC and AVIF pictures cannot be read; save the picture as JPEG or PNG"};
    }
    return kind == PictureKind::Pdf ? decodePdf(bytes, page) : decodeRaster(bytes, *kind, page);
}

int pageCountOf(std::string_view bytes) {
    const std::optional<PictureKind> kind = pictureKindOf(bytes);
    if (kind == PictureKind::Pdf) {
        const Result<pdf::Page> drawn = drawPdfPage(bytes, 0);
        return drawn ? std::max(1, drawn->pageCount) : 1;
    }
    return kind == PictureKind::Tiff ? std::max(1, Decoder(bytes, *kind).reader.imageCount()) : 1;
}

} // namespace locant::vision
