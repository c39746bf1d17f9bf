#pragma once

#include "diagram/picture.h"

class QPagedPaintDevice;
class QWidget;

namespace locant {

/// Prints the picture in the middle of a page, shrunk only if it would not fit.
std::optional<Problem> printPicture(QPagedPaintDevice& printer, const Document& document,
                                    const PictureOptions& options);

/// Asks for a printer first. Cancelling is no problem.
std::optional<Problem> printWithDialog(const Document& document, const PictureOptions& options,
                                       QWidget* parent);

} // namespace locant
