#include "diagram/lettering.h"

#include <QFont>
#include <QFontMetricsF>

#include <limits>
#include <map>
#include <numbers>

namespace locant {
namespace {

const std::array<Point, Outline::sides> outlineNormals = [] {
    std::array<Point, Outline::sides> normals;
    for (int side = 0; side < Outline::sides; ++side) {
        normals[side] = direction(2 * std::numbers::pi * side / Outline::sides);
    }
    return normals;
}();

Outline traced(const QString& family, const QString& text, bool italic, bool bold) {
    // Large and unhinted, so that the shapes owe nothing to a pixel grid.
    constexpr int pixels = 512;
    QFont font(family);
    font.setPixelSize(pixels);
    font.setItalic(italic);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    QPainterPath large;
    large.addText(0, 0, font, text);

    Outline outline;
    outline.path = QTransform::fromScale(1.0 / pixels, 1.0 / pixels).map(large);
    outline.path.setFillRule(Qt::WindingFill);
    constexpr double fine = 3 * Outline::smallSize;
    for (const QPolygonF& contour :
         outline.path.toSubpathPolygons(QTransform::fromScale(fine, fine))) {
        outline.straightened.addPolygon(QTransform::fromScale(1 / fine, 1 / fine).map(contour));
    }
    outline.straightened.setFillRule(Qt::WindingFill);
    outline.box = outline.path.boundingRect();
    outline.advance = QFontMetricsF(font).horizontalAdvance(text) / pixels;
    outline.reach.fill(-std::numeric_limits<double>::infinity());
    for (int index = 0; index < outline.path.elementCount(); ++index) {
        const QPainterPath::Element node = outline.path.elementAt(index);
        for (int side = 0; side < Outline::sides; ++side) {
            outline.reach[side] =
                std::max(outline.reach[side], dot({node.x, node.y}, outlineNormals[side]));
        }
    }
    return outline;
}

std::shared_ptr<const Outline> outlineOf(const QString& family, const QString& text, bool italic,
                                         bool bold) {
    // Each thread has its own, as painting a path writes to it.
    thread_local std::map<std::tuple<QString, QString, bool, bool>, std::shared_ptr<const Outline>>
        kept;
    constexpr std::size_t mostKept = 4000;
    if (kept.size() > mostKept) {
        kept.clear();
    }
    auto& outline = kept[{text, family, italic, bold}];
    if (!outline) {
        outline = std::make_shared<Outline>(traced(family, text, italic, bold));
    }
    return outline;
}

} // namespace

QTransform Lettering::placement() const {
    const Point x = angle == 0 ? Point{size, 0} : direction(angle) * size;
    return {x.x, x.y, -x.y, x.x, origin.x, origin.y};
}

QRectF Lettering::box() const {
    const QRectF& shape = outline->box;
    if (angle != 0) {
        return placement().mapRect(shape);
    }
    return {QPointF(origin.x, origin.y) + shape.topLeft() * size, shape.size() * size};
}

void Lettering::centreOn(Point point) {
    const QPointF centre = outline->box.center() * size;
    origin = point - Point{centre.x(), centre.y()};
}

std::optional<Stretch> Lettering::covered(Point start, Point along, double margin) const {
    constexpr double endless = std::numeric_limits<double>::infinity();
    Stretch inside{-endless, endless};
    for (int side = 0; side < Outline::sides; ++side) {
        const Point normal = outlineNormals[side];
        const double room = outline->reach[side] * size + margin - dot(start - origin, normal);
        const double approach = dot(along, normal);
        if (approach > 1e-9) {
            inside.to = std::min(inside.to, room / approach);
        } else if (approach < -1e-9) {
            inside.from = std::max(inside.from, room / approach);
        } else if (room < 0) {
            return std::nullopt;
        }
    }
    return inside.from < inside.to ? std::optional(inside) : std::nullopt;
}

Typeface::Typeface(QString family, double size, bool bold)
    : family_(std::move(family)), size_(size), bold_(bold) {}

Lettering Typeface::set(const QString& text, double scale, bool italic) const {
    return {.text = text,
            .family = family_,
            .italic = italic,
            .size = size_ * scale,
            .outline = outlineOf(family_, text, italic, bold_),
            .bold = bold_};
}

} // namespace locant
