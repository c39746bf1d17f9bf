#pragma once

#include "diagram/plate.h"

namespace locant {

/// An SVG at true size, with the molfile and any CDXML in its metadata.
QByteArray writeSvg(const Plate& plate, const QString& molfile, const PictureOptions& options,
                    const QString& cdxml = {});

/// Empty if there is none.
QString molfileInSvg(const QByteArray& svg);

} // namespace locant
