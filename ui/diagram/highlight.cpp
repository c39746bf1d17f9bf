#include "diagram/highlight.h"

#include "diagram/diagram.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace locant {
namespace {

/// The pixels of `area` that a blot, measured in pixels, may touch.
QRect pixelsUnder(const Blot& blot, const QRect& area) {
    const double across = blot.reach.x + blot.radius + 1;
    const double down = blot.reach.y + blot.radius + 1;
    const QRectF box = QRectF(toQt(blot.from), toQt(blot.to)).normalized();
    return (box.adjusted(-across, -down, across, down) & area).toAlignedRect() & area;
}

/// Premultiplied, and so in rising order, for each share of a pixel that can be covered.
using Tints = std::array<QRgb, 33>;

/// Raises these pixels of the layer, which starts at `corner`, to the tint that the blot gives.
void stamp(QImage& layer, QPoint corner, const QRect& pixels, const Blot& blot,
           const Tints& tints) {
    const Point along = blot.to - blot.from;
    const Point perShare = along / std::max(dot(along, along), 1e-9);
    const double outer = blot.radius + 0.5;
    const double inner = std::max(0.0, blot.radius - 0.5);
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(layer.scanLine(y - corner.y()));
        for (int x = pixels.left(); x <= pixels.right(); ++x) {
            QRgb& tint = row[x - corner.x()];
            if (tint == tints.back()) {
                continue;
            }
            const Point place = Point{x + 0.5, y + 0.5} - blot.from;
            const Point off = place - along * std::clamp(dot(place, perShare), 0.0, 1.0);
            const Point beyond{std::max(std::abs(off.x) - blot.reach.x, 0.0),
                               std::max(std::abs(off.y) - blot.reach.y, 0.0)};
            const double squared = dot(beyond, beyond);
            if (squared <= inner * inner) {
                tint = tints.back();
            } else if (squared < outer * outer) {
                const double share = outer - std::sqrt(squared);
                tint = std::max(tint, tints[static_cast<int>(share * (tints.size() - 1))]);
            }
        }
    }
}

} // namespace

void paintBlots(QPainter& painter, const std::vector<Blot>& blots, const QColor& colour) {
    const double ratio = painter.device()->devicePixelRatio();
    const QTransform toPixels = painter.worldTransform() * QTransform::fromScale(ratio, ratio);
    const double scale = std::sqrt(std::abs(toPixels.determinant()));
    const QRect device({}, QSize(painter.device()->width(), painter.device()->height()) * ratio);
    std::vector<std::pair<Blot, QRect>> placed;
    QRect area;
    for (const Blot& blot : blots) {
        const Blot inPixels{fromQt(toPixels.map(toQt(blot.from))),
                            fromQt(toPixels.map(toQt(blot.to))), blot.radius * scale,
                            blot.reach * scale};
        area |= placed.emplace_back(inPixels, pixelsUnder(inPixels, device)).second;
    }
    Tints tints;
    for (int step = 0; step < std::ssize(tints); ++step) {
        const int alpha = colour.alpha() * step / (std::ssize(tints) - 1);
        tints[step] = qPremultiply(qRgba(colour.red(), colour.green(), colour.blue(), alpha));
    }
    // In strips, which stay in the processor's cache.
    QImage layer(area.width(), 32, QImage::Format_ARGB32_Premultiplied);
    painter.save();
    painter.setWorldTransform(QTransform::fromScale(1 / ratio, 1 / ratio));
    for (int top = area.top(); top <= area.bottom(); top += layer.height()) {
        const QRect strip({area.left(), top}, layer.size());
        layer.fill(0U);
        for (const auto& [blot, pixels] : placed) {
            if (pixels.top() <= strip.bottom() && pixels.bottom() >= top) {
                stamp(layer, strip.topLeft(), pixels & strip, blot, tints);
            }
        }
        painter.drawImage(strip.topLeft(), layer);
    }
    painter.restore();
}

} // namespace locant
