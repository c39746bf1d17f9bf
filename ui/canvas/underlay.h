#pragma once

#include <QRectF>

#include <functional>

class QPainter;

namespace locant {

/// Something painted beneath the drawing that is no part of the document, such as the picture from
/// which it was read. Both members are in the drawing's coordinates.
struct Underlay {
    std::function<void(QPainter&)> paint;
    QRectF bounds;
};

} // namespace locant
