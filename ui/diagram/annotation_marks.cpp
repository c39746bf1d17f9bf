#include "diagram/annotation_marks.h"

#include "diagram/diagram.h"

#include <algorithm>
#include <numbers>

namespace locant {
namespace {

/// The ink near a place, as points along its lines and as the boxes of its letters.
std::vector<QRectF> obstaclesNear(const Marks& marks, Point anchor) {
    constexpr double range = 1.8;
    const QRectF nearby(anchor.x - range, anchor.y - range, 2 * range, 2 * range);
    std::vector<QRectF> obstacles;
    const auto addEdges = [&](const QPolygonF& points, bool closed) {
        for (qsizetype at = closed ? 0 : 1; at < points.size(); ++at) {
            const QPointF from = points[at == 0 ? points.size() - 1 : at - 1];
            if (nearby.contains(from) || nearby.contains(points[at])) {
                for (int step = 0; step <= 6; ++step) {
                    obstacles.emplace_back(from + (points[at] - from) * step / 6, QSizeF(0, 0));
                }
            }
        }
    };
    for (const Polyline& line : marks.lines) {
        addEdges(line.points, line.closed);
    }
    for (const QPolygonF& solid : marks.solids) {
        addEdges(solid, true);
    }
    for (const QPainterPath& curve : marks.curves) {
        if (nearby.intersects(curve.controlPointRect())) {
            for (int step = 0; step <= 16; ++step) {
                obstacles.emplace_back(curve.pointAtPercent(step / 16.0), QSizeF(0, 0));
            }
        }
    }
    for (const Patch& patch : marks.patches) {
        if (nearby.intersects(patch.path.controlPointRect().adjusted(0, 0, 0.01, 0.01))) {
            QPolygonF nodes;
            for (int index = 0; index < patch.path.elementCount(); ++index) {
                nodes.push_back(patch.path.elementAt(index));
            }
            addEdges(nodes, false);
        }
    }
    for (const Lettering& lettering : marks.letters) {
        if (nearby.contains(toQt(lettering.origin))) {
            obstacles.push_back(lettering.box());
        }
    }
    return obstacles;
}

/// Negative if they overlap.
double gapBetween(const QRectF& one, const QRectF& other) {
    const double across = std::max(one.left() - other.right(), other.left() - one.right());
    const double down = std::max(one.top() - other.bottom(), other.top() - one.bottom());
    return across > 0 && down > 0 ? length({across, down}) : std::max(across, down);
}

} // namespace

void markAnnotation(Marks& marks, const Annotation& annotation, Point anchor,
                    const Typeface& typeface) {
    constexpr int directions = 12;
    constexpr double enoughRoom = 0.1;
    Lettering lettering = typeface.set(annotation.text, 0.62, annotation.italic);
    lettering.accented = annotation.accented;
    const std::vector<QRectF> obstacles = obstaclesNear(marks, anchor);
    const QSizeF half = lettering.box().size() / 2;
    std::pair<double, Point> best{-1e9, anchor};
    for (const double away : {0.18, 0.3, 0.45, 0.62}) {
        for (int turn = 0; turn < directions; ++turn) {
            const Point way = direction(-2 * std::numbers::pi * turn / directions);
            const Point place =
                anchor + Point{way.x * (half.width() + away), way.y * (half.height() + away)};
            lettering.centreOn(place);
            const QRectF box = lettering.box();
            double room = 1;
            for (const QRectF& obstacle : obstacles) {
                room = std::min(room, gapBetween(box, obstacle));
            }
            const double worth = 5 * std::min(room, enoughRoom) + room / 2 - away;
            if (worth > best.first) {
                best = {worth, place};
            }
        }
    }
    lettering.centreOn(best.second);
    marks.letters.push_back(std::move(lettering));
}

} // namespace locant
