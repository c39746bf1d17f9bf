#include "diagram/marks.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace locant {
namespace {

/// A user's colour, with its lightness turned over where it would vanish on a dark theme.
QColor shownOn(Theme theme, const QColor& colour, bool isGround) {
    if (!colour.isValid() || theme == Theme::Light) {
        return colour.isValid() ? colour : inkColour(theme);
    }
    const float opposite = 1 - colour.lightnessF();
    const float lightness =
        isGround ? std::clamp(opposite, 0.16F, 0.3F) : std::clamp(opposite, 0.68F, 0.93F);
    return QColor::fromHslF(colour.hslHueF(), colour.hslSaturationF() * (isGround ? 0.6F : 1),
                            lightness);
}

void paintPatches(QPainter& painter, const std::vector<Patch>& patches, Theme theme,
                  bool areGrounds) {
    for (const Patch& patch : patches) {
        const QColor colour = shownOn(theme, patch.colour, areGrounds);
        if (patch.width > 0) {
            QPen pen(colour, patch.width, Qt::SolidLine, Qt::FlatCap, Qt::SvgMiterJoin);
            pen.setMiterLimit(Marks::mitreLimit);
            painter.strokePath(patch.path, pen);
        } else {
            painter.fillPath(patch.path, colour);
        }
    }
}

template <typename Item>
void moveAll(std::vector<Item>& from, std::vector<Item>& to) {
    std::ranges::move(from, std::back_inserter(to));
}

} // namespace

QColor colourOf(const Lettering& lettering, Theme theme) {
    return lettering.colour.isValid() ? shownOn(theme, lettering.colour, false)
           : lettering.accented       ? accentColour(theme)
                                      : inkColour(theme, lettering.element);
}

QPainterPath pathOf(const Polyline& line) {
    QPainterPath path;
    path.addPolygon(line.points);
    if (line.closed) {
        path.closeSubpath();
    }
    path.setFillRule(Qt::WindingFill);
    return path;
}

void addMarks(Marks& marks, Marks more, const QColor& colour) {
    if (colour.isValid() || more.lineWidth != marks.lineWidth) {
        for (const Polyline& line : std::exchange(more.lines, {})) {
            more.patches.push_back({pathOf(line), {}, more.lineWidth});
        }
        for (const QPainterPath& curve : std::exchange(more.curves, {})) {
            more.patches.push_back({curve, {}, more.lineWidth});
        }
        for (const QPolygonF& solid : std::exchange(more.solids, {})) {
            more.patches.push_back({pathOf({solid, true})});
        }
        for (Patch& patch : more.patches) {
            patch.colour = patch.colour.isValid() ? patch.colour : colour;
        }
        for (Lettering& lettering : more.letters) {
            lettering.colour = lettering.colour.isValid() ? lettering.colour : colour;
        }
    }
    moveAll(more.lines, marks.lines);
    moveAll(more.curves, marks.curves);
    moveAll(more.solids, marks.solids);
    moveAll(more.letters, marks.letters);
    moveAll(more.patches, marks.patches);
    moveAll(more.grounds, marks.grounds);
    moveAll(more.insets, marks.insets);
}

std::vector<Polyline> dashesOf(const QPolygonF& line, const Style& style, double scale) {
    constexpr double mostDashes = 2000;
    double whole = 0;
    for (qsizetype at = 1; at < line.size(); ++at) {
        whole += QLineF(line[at - 1], line[at]).length();
    }
    const double wanted = whole / (2 * style.inBondLengths(style.hashSpacing) * 0.85 * scale);
    if (const bool hasLength = whole > 0 && wanted > 0; !hasLength || !std::isfinite(whole)) {
        return {};
    }
    const int stretches =
        2 * static_cast<int>(std::clamp(std::round(wanted + 0.5), 2.0, mostDashes)) - 1;
    std::vector<Polyline> dashes{{QPolygonF({line.front()})}};
    int stretch = 1;
    double reached = 0;
    for (qsizetype at = 1; at < line.size(); ++at) {
        const QLineF piece(line[at - 1], line[at]);
        for (; stretch < stretches && whole * stretch / stretches < reached + piece.length();
             ++stretch) {
            const QPointF cut =
                piece.pointAt((whole * stretch / stretches - reached) / piece.length());
            (stretch % 2 == 1 ? dashes.back() : dashes.emplace_back()).points.push_back(cut);
        }
        if (stretch % 2 == 1) {
            dashes.back().points.push_back(line[at]);
        }
        reached += piece.length();
    }
    return dashes;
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
    for (const auto* patches : {&marks.patches, &marks.grounds}) {
        for (const Patch& patch : *patches) {
            include(patch.path.boundingRect(), patch.width);
        }
    }
    for (const Inset& inset : marks.insets) {
        include(inset.box, 0);
    }
    return bounds;
}

void paintMarks(QPainter& painter, const Marks& marks, Theme theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const Inset& inset : marks.insets) {
        painter.drawImage(inset.box, inset.image);
    }
    paintPatches(painter, marks.grounds, theme, true);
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
    paintPatches(painter, marks.patches, theme, false);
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
