#include "picture/source.h"

#include "vision/files/decoding.h"
#include "vision/files/picture_kind.h"
#include "vision/picture_reader.h"

namespace locant {
namespace {

QImage paintable(const QImage& image) {
    constexpr int longestSide = 1600;
    const QImage small =
        std::max(image.width(), image.height()) > longestSide
            ? image.scaled(longestSide, longestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation)
            : image;
    return small.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

Result<PictureSource> sourceOfFile(const QByteArray& bytes, int page) {
    const std::string_view file(bytes.constData(), bytes.size());
    const Result<vision::PicturePage> decoded = vision::decodePicture(file, page);
    if (!decoded) {
        return decoded.problem();
    }
    const bool paged =
        decoded->pageCount > 1 || vision::pictureKindOf(file) == vision::PictureKind::Pdf;
    return PictureSource{.bytes = paged ? bytes : QByteArray(),
                         .image = decoded->image,
                         .preview = paintable(decoded->image),
                         .page = page,
                         .pageCount = decoded->pageCount};
}

Result<PictureSource> sourceOfImage(const QImage& image) {
    if (const std::optional<Problem> fault = vision::pixelLimitFault(image.size())) {
        return *fault;
    }
    PictureSource source{.image = image};
    // A screenshot of a fine screen says so, and Qt would paint it at half its pixels.
    source.image.setDevicePixelRatio(1);
    source.preview = paintable(source.image);
    return source;
}

QTransform turning(QSize size, int quarterTurns) {
    return QImage::trueMatrix(QTransform().rotate(90 * quarterTurns), size.width(), size.height());
}

ReadPicture readPart(PictureSource source, const std::atomic<bool>* cancelled) {
    ReadOptions options{.quarterTurns = source.quarterTurns, .cancelled = cancelled};
    QImage underlay = source.preview;
    if (!source.region.isNull()) {
        const QRectF part =
            turning(source.image.size(), source.quarterTurns).mapRect(QRectF(source.region));
        options.region = Box{part.left(), part.top(), part.right(), part.bottom()};
        underlay = paintable(source.image.copy(source.region));
    }
    Result<Reading> reading = vision::readPicture(source.image, options);
    return {std::move(source), std::move(reading), std::move(underlay)};
}

} // namespace locant
