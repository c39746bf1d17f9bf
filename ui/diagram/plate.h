#pragma once

#include "diagram/marks.h"
#include "diagram/picture.h"

namespace locant {

/// A diagram with its caption and margin: a picture, before it is put in any format.
struct Plate {
    Marks marks;
    /// In bond lengths.
    QRectF frame;
    double pointsPerBond = 0;
    /// The source of the diagram, with its layout.
    Document document;

    /// In points.
    QSizeF size() const { return frame.size() * pointsPerBond; }
    /// The length of a point at which it just fills `room`.
    double scaleToFit(const QSizeF& room) const {
        return std::min(room.width() / size().width(), room.height() / size().height());
    }
    /// Paints it in the middle of `page`, of which a point is `unitsPerPoint` long.
    void paint(QPainter& painter, const QRectF& page, double unitsPerPoint) const;
};

Result<Plate> plateOf(const Document& document, const PictureOptions& options);

/// The pixels of a PNG of the plate, unless they pass the limit.
Result<QSize> pixelSizeOf(const Plate& plate, double dotsPerInch);

} // namespace locant
