#pragma once

#include "diagram/style.h"
#include "molecule/notation.h"

#include <QByteArray>

#include <optional>

class QImage;

namespace locant {

enum class PictureFormat { Svg, Png, Pdf, Tiff };

/// Whether it is made of pixels, and so has a resolution.
constexpr bool isRaster(PictureFormat format) {
    return format == PictureFormat::Png || format == PictureFormat::Tiff;
}

/// "svg", "png", "pdf" or "tif".
QString extensionOf(PictureFormat format);

/// The format that the file's extension names, in either case.
std::optional<PictureFormat> pictureFormatOfFile(const QString& path);

struct PictureOptions {
    Style style;
    ViewOptions view;
    /// 1 gives the style's true size.
    double scale = 1;
    /// Of a PNG or a TIFF, which records it.
    double dotsPerInch = 300;
    /// Otherwise white.
    bool transparent = false;
    /// Letters in an SVG as outlines, which need no font on the reader's computer.
    bool textAsOutlines = true;
    /// Plain text under the structure.
    QString caption;
    /// Sets the caption on one line in a fixed-width font, since its spaces mean something.
    bool captionIsNotation = false;
};

/// Lets a page that has a style of its own be drawn in another. Its text keeps its size against
/// its bonds, so that it still fits where it stands.
void dropOwnStyle(Document& document);

/// The bytes of a picture file, cropped to the structure. A molecule without a layout gets one.
/// Each carries the drawing. Like `Diagram`, it needs a QGuiApplication.
Result<QByteArray> writePicture(const Document& document, PictureFormat format,
                                const PictureOptions& options = {});

/// What `writePicture` saves as a PNG.
Result<QImage> pictureImage(const Document& document, const PictureOptions& options = {});

/// The drawing that a picture of `writePicture` carries. `readPictureFile` also reads pixels.
Result<Reading> readPicture(const QByteArray& bytes);

} // namespace locant
