#pragma once

#include "diagram/style.h"
#include "molecule/notation.h"

#include <QByteArray>

#include <optional>

class QImage;

namespace locant {

enum class PictureFormat { Svg, Png, Pdf };

/// "svg", "png" or "pdf".
QString extensionOf(PictureFormat format);

/// The format that the file's extension names, in either case.
std::optional<PictureFormat> pictureFormatOfFile(const QString& path);

struct PictureOptions {
    Style style;
    ViewOptions view;
    /// 1 gives the style's true size.
    double scale = 1;
    /// Of a PNG, which records it.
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

/// The bytes of a picture file, cropped to the structure. A molecule without a layout gets one.
/// SVG and PNG carry the molfile. Like `Diagram`, it needs a QGuiApplication.
Result<QByteArray> writePicture(const Document& document, PictureFormat format,
                                const PictureOptions& options = {});

/// What `writePicture` saves as a PNG.
Result<QImage> pictureImage(const Document& document, const PictureOptions& options = {});

/// The structure that an SVG or PNG of `writePicture` carries.
Result<Reading> readPicture(const QByteArray& bytes);

} // namespace locant
