#pragma once

// From the bytes of a picture file to its pixels. Any thread may do it, with or without an
// application object.

#include "molecule/result.h"

#include <QImage>

#include <string_view>

namespace locant::vision {

struct PicturePage {
    /// Upright, as far as the file says which way is up, and with square pixels.
    QImage image;
    /// More than one only in a PDF or a TIFF.
    int pageCount = 1;
};

/// Pages count from 1. A picture past the limit is refused before any memory is taken for it.
Result<PicturePage> decodePicture(std::string_view bytes, int page = 1);

/// 1 for a file that cannot be decoded.
int pageCountOf(std::string_view bytes);

/// The refusal of a picture of this size, if that is past the limit.
std::optional<Problem> pixelLimitFault(QSize size);

} // namespace locant::vision
