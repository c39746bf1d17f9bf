#include "diagram/marks.h"

#include <QPaintEngine>
#include <QPainter>

namespace locant {

QColor colourOf(const Lettering& lettering, Theme theme) {
    return lettering.accented ? accentColour(theme) : inkColour(theme, lettering.element);
}

QRectF boundsOf(const Marks& marks) {
    QRectF bounds;
    const auto include = [&bounds](const QRectF& box, double margin) {
        bounds |= box.adjusted(-margin, -margin, margin, margin);
    };
    for (const Polyline& line : marks.lines) {
        include(line.points.boundingRect(), marks.lineWidth);
    }
    for (const QPainterPath& curve : marks.curves) {
        include(curve.boundingRect(), marks.lineWidth);
    }
    for (const QPolygonF& solid : marks.solids) {
        include(solid.boundingRect(), 0);
    }
    for (const Lettering& lettering : marks.letters) {
        include(lettering.box(), 0);
    }
    return bounds;
}

void paintMarks(QPainter& painter, const Marks& marks, Theme theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QPen pen(inkColour(theme), marks.lineWidth, Qt::SolidLine, Qt::FlatCap, Qt::SvgMiterJoin);
    pen.setMiterLimit(Marks::mitreLimit);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    for (const Polyline& line : marks.lines) {
        if (line.closed) {
            painter.drawPolygon(line.points);
        } else {
            painter.drawPolyline(line.points);
        }
    }
    for (const QPainterPath& curve : marks.curves) {
        painter.drawPath(curve);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(inkColour(theme));
    for (const QPolygonF& solid : marks.solids) {
        painter.drawPolygon(solid, Qt::WindingFill);
    }
    const QTransform whole = painter.transform();
    const bool onPixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double scale = std::sqrt(std::abs(painter.deviceTransform().determinant()));
    for (const Lettering& lettering : marks.letters) {
        painter.setTransform(lettering.placement() * whole);
        const bool small = onPixels && lettering.size * scale <= Outline::smallSize;
        painter.fillPath(small ? lettering.outline->straightened : lettering.outline->path,
                         colourOf(lettering, theme));
    }
    painter.restore();
}

} // namespace locant
