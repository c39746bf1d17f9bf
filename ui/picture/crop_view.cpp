#include "picture/crop_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QScreen>

#include <array>

namespace locant {
namespace {

// In pixels of the screen.
constexpr int viewMargin = 10;
constexpr double gripReach = 10;
constexpr double smallestBox = 8;

std::array<QPointF, 4> cornersOfBox(const QRectF& box) {
    return {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()};
}

} // namespace

CropView::CropView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Picture"));
    setCursor(Qt::CrossCursor);
    setMinimumSize(240, 180);
}

void CropView::setSource(PictureSource source) {
    source_ = std::move(source);
    anchor_.reset();
    update();
    emit boxChanged();
}

void CropView::turn(int quarterTurns) {
    source_.quarterTurns = (source_.quarterTurns + quarterTurns + 4) % 4;
    update();
}

void CropView::clearBox() {
    setShownBox({});
}

QSize CropView::sizeHint() const {
    const QSize room = screen()->availableSize() * 0.72;
    return source_.image.size()
        .scaled(room, Qt::KeepAspectRatio)
        .boundedTo(source_.image.size().expandedTo({560, 400}));
}

QTransform CropView::toWidget() const {
    constexpr double mostZoom = 3;
    const QTransform turn = turning(source_.image.size(), source_.quarterTurns);
    const QRectF turned = turn.mapRect(QRectF(source_.image.rect()));
    const double zoom = std::min({mostZoom, (width() - 2 * viewMargin) / turned.width(),
                                  (height() - 2 * viewMargin) / turned.height()});
    const QPointF corner = QRectF(rect()).center() - turned.center() * zoom;
    return turn * QTransform(zoom, 0, 0, zoom, corner.x(), corner.y());
}

QRectF CropView::shownBox() const {
    return toWidget().mapRect(QRectF(source_.region));
}

void CropView::setShownBox(const QRectF& box) {
    const bool isBox = box.width() >= smallestBox && box.height() >= smallestBox;
    source_.region =
        isBox ? toWidget().inverted().mapRect(box).toRect() & source_.image.rect() : QRect();
    update();
    emit boxChanged();
}

void CropView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().mid());
    painter.setRenderHints(QPainter::SmoothPixmapTransform);
    painter.setTransform(toWidget());
    painter.fillRect(source_.image.rect(), Qt::white);
    painter.drawImage(source_.image.rect(), source_.preview);
    painter.resetTransform();
    if (source_.region.isNull()) {
        return;
    }
    QPainterPath outside;
    outside.addRect(rect());
    outside.addRect(shownBox());
    painter.fillPath(outside, QColor(0, 0, 0, 90));
    painter.setPen({palette().highlight(), 2});
    painter.drawRect(shownBox());
    for (const QPointF corner : cornersOfBox(shownBox())) {
        painter.fillRect(QRectF(corner - QPointF(4, 4), QSizeF(8, 8)), palette().highlight());
    }
}

void CropView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    anchor_ = event->position();
    const std::array<QPointF, 4> corners = cornersOfBox(shownBox());
    for (std::size_t corner = 0; corner < 4 && !source_.region.isNull(); ++corner) {
        if (QLineF(corners[corner], event->position()).length() < gripReach) {
            anchor_ = corners[(corner + 2) % 4];
        }
    }
}

void CropView::mouseMoveEvent(QMouseEvent* event) {
    if (anchor_) {
        setShownBox(QRectF(*anchor_, event->position()).normalized());
    }
}

void CropView::mouseReleaseEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
    anchor_.reset();
}

} // namespace locant
