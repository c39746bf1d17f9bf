#include "canvas/sprite.h"

#include <QPainter>

namespace locant {

Sprite::Sprite(Paint paint, const QRectF& bounds)
    // Halos and bands reach beyond the ink.
    : paint_(std::move(paint)), bounds_(bounds.adjusted(-1, -1, 1, 1)) {}

void Sprite::paint(QPainter& painter, Point shift) {
    const double density = painter.device()->devicePixelRatio();
    const QTransform toWidget =
        QTransform::fromTranslate(shift.x, shift.y) * painter.worldTransform();
    const QTransform toDevice = toWidget * QTransform::fromScale(density, density);
    const QRectF view = toWidget.inverted().mapRect(QRectF(painter.window()));
    if (!view.intersects(bounds_)) {
        return;
    }
    if (scale_ != toDevice.m11() || !covered_.contains(view & bounds_)) {
        // With some to spare, or each step of a drag would bring more into view.
        const QMarginsF spare(view.width(), view.height(), view.width(), view.height());
        render(toDevice, view.marginsAdded(spare / 2) & bounds_);
        image_.setDevicePixelRatio(density);
    }
    painter.save();
    painter.resetTransform();
    painter.drawImage(QPointF(toDevice.map(covered_.topLeft()).toPoint()) / density, image_);
    painter.restore();
}

void Sprite::render(const QTransform& toDevice, const QRectF& area) {
    const QRect pixels = toDevice.mapRect(area).toAlignedRect().adjusted(-1, -1, 1, 1);
    scale_ = toDevice.m11();
    covered_ = toDevice.inverted().mapRect(QRectF(pixels));
    image_ = QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    image_.fill(Qt::transparent);
    QPainter painter(&image_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toDevice * QTransform::fromTranslate(-pixels.left(), -pixels.top()));
    paint_(painter);
}

} // namespace locant
