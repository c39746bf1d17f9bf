#include "export/picture_preview.h"

#include <QPainter>

namespace locant {
namespace {

QBrush chequers() {
    constexpr int side = 8;
    QImage tile(2 * side, 2 * side, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, side}) {
        painter.fillRect(corner, corner, side, side, QColor(0xe6e6e6));
    }
    painter.end();
    return tile;
}

} // namespace

PicturePreview::PicturePreview(QWidget* parent) : QFrame(parent) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(200, 160);
    setObjectName("preview");
    setAccessibleName(tr("Preview of the picture"));
}

void PicturePreview::setPlate(Plate plate, bool transparent) {
    plate_ = std::move(plate);
    transparent_ = transparent;
    update();
}

void PicturePreview::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    if (plate_.frame.isEmpty()) {
        return;
    }
    const QRectF room = contentsRect().marginsRemoved({16, 16, 16, 16});
    constexpr double longestBond = 56;
    const double pixelsPerPoint =
        std::min(plate_.scaleToFit(room.size()), longestBond / plate_.pointsPerBond);
    QRectF page({}, plate_.size() * pixelsPerPoint);
    page.moveCenter(room.center());
    QPainter painter(this);
    painter.fillRect(page, transparent_ ? chequers() : QBrush(Qt::white));
    plate_.paint(painter, page, pixelsPerPoint);
}

} // namespace locant
