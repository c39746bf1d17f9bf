#pragma once

#include "diagram/plate.h"

namespace locant {

/// An SVG at true size, with the molfile in its metadata.
QByteArray writeSvg(const Plate& plate, const QString& molfile, const PictureOptions& options);

/// Empty if there is none.
QString molfileInSvg(const QByteArray& svg);

} // namespace locant
