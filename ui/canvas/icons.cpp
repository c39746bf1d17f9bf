#include "canvas/icons.h"

#include "diagram/diagram.h"
#include "edit/transform.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <array>
#include <optional>

namespace locant::icons {
namespace {

constexpr double gridSide = 24;

class PaintedIcon : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF& frame, const QColor& ink)>;

    explicit PaintedIcon(Paint paint) : paint_(std::move(paint)) {}

    QIconEngine* clone() const override { return new PaintedIcon(paint_); }

    void paint(QPainter* painter, const QRect& frame, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paint_(*painter, frame, QGuiApplication::palette().color(group, QPalette::ButtonText));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    Paint paint_;
};

/// `draw` gets the grid, and the pen that all icons share.
QIcon onGrid(const std::function<void(QPainter&)>& draw) {
    return QIcon(new PaintedIcon([draw](QPainter& painter, const QRectF& frame, const QColor& ink) {
        painter.translate(frame.topLeft());
        painter.scale(frame.width() / gridSide, frame.height() / gridSide);
        painter.setPen(QPen(ink, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
        draw(painter);
    }));
}

void fillWithInk(QPainter& painter) {
    painter.setBrush(painter.pen().color());
}

void dashPen(QPainter& painter) {
    QPen pen = painter.pen();
    pen.setDashPattern({1.4, 2.1});
    painter.setPen(pen);
}

/// The corner that tells of a picker behind the button.
void markPicker(QPainter& painter) {
    QPainterPath corner;
    corner.addPolygon(QPolygonF({{24, 20}, {24, 24}, {20, 24}}));
    painter.fillPath(corner, painter.pen().color());
}

/// From here on, the x axis runs up to the right through the middle of the icon.
void slant(QPainter& painter) {
    painter.translate(12, 12);
    painter.rotate(-45);
}

void writeCentred(QPainter& painter, const QString& text, QPointF centre, double height) {
    constexpr int fontPixels = 100;
    QFont font = QGuiApplication::font();
    font.setPixelSize(fontPixels);
    QPainterPath path;
    path.addText(0, 0, font, text);
    const double scale = height / QFontMetricsF(font).capHeight();
    path = QTransform::fromScale(scale, scale).map(path);
    path.translate(centre.x() - path.boundingRect().center().x(), centre.y() + height / 2);
    painter.fillPath(path, painter.pen().color());
}

QPainterPath wave(double halfLength, int bends, double height) {
    QPainterPath path({-halfLength, 0});
    const double step = 2 * halfLength / bends;
    for (int bend = 0; bend < bends; ++bend, height = -height) {
        const double x = path.currentPosition().x();
        path.cubicTo(x, height, x + step, height, x + step, 0);
    }
    return path;
}

} // namespace

QIcon drawn(const std::function<void(QPainter&)>& draw) {
    return onGrid(draw);
}

QIcon withPicker(const QIcon& icon) {
    return onGrid([icon](QPainter& painter) {
        icon.paint(&painter, QRectF(0, 0, gridSide, gridSide).toRect());
        markPicker(painter);
    });
}

QIcon pen() {
    return onGrid([](QPainter& painter) {
        slant(painter);
        painter.drawPolygon(QPolygonF({{-11.5, 0}, {-6, -2.8}, {10, -2.8}, {10, 2.8}, {-6, 2.8}}));
        painter.drawLine(QLineF(6, -2.8, 6, 2.8));
        fillWithInk(painter);
        painter.drawPolygon(QPolygonF({{-11.5, 0}, {-9, -1.2}, {-9, 1.2}}));
    });
}

QIcon eraser() {
    return onGrid([](QPainter& painter) {
        painter.drawLine(QLineF(9, 20.5, 20, 20.5));
        slant(painter);
        painter.drawRoundedRect(QRectF(-8, -4.5, 17, 9), 1.8, 1.8);
        painter.drawLine(QLineF(-2, -4.5, -2, 4.5));
    });
}

QIcon selectionBox() {
    return onGrid([](QPainter& painter) {
        painter.save();
        dashPen(painter);
        painter.drawPolyline(
            QPolygonF({{8.5, 18.5}, {3.5, 18.5}, {3.5, 3.5}, {18.5, 3.5}, {18.5, 9}}));
        painter.restore();
        fillWithInk(painter);
        painter.drawPolygon(QPolygonF({{11, 11}, {21, 15}, {16.5, 16.5}, {15, 21}}));
    });
}

QIcon lasso() {
    return onGrid([](QPainter& painter) {
        QPainterPath tail({7, 16.5});
        tail.quadTo(9.5, 19.5, 6, 21.5);
        painter.drawPath(tail);
        painter.drawEllipse(QPointF(6.8, 14.8), 1.8, 1.8);
        dashPen(painter);
        painter.drawEllipse(QPointF(12, 9.5), 9, 6);
    });
}

QIcon bond(edit::BondKind kind) {
    return onGrid([kind](QPainter& painter) {
        slant(painter);
        if (kind.wedge == Wedge::Solid) {
            fillWithInk(painter);
            painter.drawPolygon(QPolygonF({{-10, 0}, {9, -2.6}, {9, 2.6}}));
        } else if (kind.wedge == Wedge::Hashed) {
            for (int hash = 0; hash < 6; ++hash) {
                const QPointF end(-9 + 3.6 * hash, 0.3 + 0.6 * hash);
                painter.drawLine(end, QPointF(end.x(), -end.y()));
            }
        } else if (kind.wedge == Wedge::Wavy) {
            painter.drawPath(wave(10, 5, 3.2));
        } else {
            const int lines = static_cast<int>(kind.order);
            for (int line = 0; line < lines; ++line) {
                const double y = (line - (lines - 1) / 2.0) * 3.8;
                painter.drawLine(QLineF(-9.5, y, 9.5, y));
            }
        }
    });
}

QIcon chain() {
    return onGrid([](QPainter& painter) {
        painter.drawPolyline(QPolygonF({{2, 15}, {7, 9}, {12, 15}, {17, 9}, {22, 15}}));
    });
}

QIcon attachmentPoint() {
    return onGrid([](QPainter& painter) {
        painter.drawLine(QLineF(3, 12, 16, 12));
        painter.translate(16.5, 12);
        painter.rotate(90);
        painter.drawPath(wave(8.5, 4, 2.6));
    });
}

QIcon ring(const Molecule& ring) {
    return onGrid([ring](QPainter& painter) {
        const double radius = ring.atomCount() == 4 ? 10.3 : 9.6;
        const double scale = radius / length(ring.atom(0).position);
        const Point middle = edit::boundsOf(ring, edit::allAtoms(ring)).centre();
        painter.translate(toQt(Point{12, 12} - middle * scale));
        for (const Bond& bond : ring.bonds()) {
            const QPointF from = toQt(ring.atom(bond.begin).position * scale);
            const QPointF to = toQt(ring.atom(bond.end).position * scale);
            painter.drawLine(from, to);
            if (bond.order == BondOrder::Double) {
                painter.drawLine(from * 0.64, to * 0.64);
            }
        }
    });
}

QIcon templates() {
    return onGrid([](QPainter& painter) {
        markPicker(painter);
        painter.drawPolygon(QPolygonF(
            {{7.2, 5.4}, {12.9, 8.7}, {12.9, 15.3}, {7.2, 18.6}, {1.5, 15.3}, {1.5, 8.7}}));
        painter.drawPolyline(
            QPolygonF({{12.9, 8.7}, {19, 6.7}, {22.8, 12}, {19, 17.3}, {12.9, 15.3}}));
    });
}

QIcon letters(const QString& text) {
    return onGrid([text](QPainter& painter) { writeCentred(painter, text, {12, 12}, 13); });
}

QIcon abbreviations() {
    return onGrid([](QPainter& painter) {
        markPicker(painter);
        writeCentred(painter, "Ph", {12, 12}, 11);
    });
}

QIcon periodicTable() {
    return onGrid([](QPainter& painter) {
        markPicker(painter);
        constexpr std::array firstRows{0, 1, 2, 1, 0};
        for (int column = 0; column < 5; ++column) {
            for (int row = firstRows.at(column); row < 4; ++row) {
                painter.fillRect(QRectF(2 + 4 * column, 3 + 4 * row, 3, 3), painter.pen().color());
            }
        }
    });
}

QIcon charge(int sign) {
    return onGrid([sign](QPainter& painter) {
        painter.drawEllipse(QPointF(12, 12), 8, 8);
        painter.drawLine(QLineF(8, 12, 16, 12));
        if (sign > 0) {
            painter.drawLine(QLineF(12, 8, 12, 16));
        }
    });
}

QIcon radical() {
    return onGrid([](QPainter& painter) {
        writeCentred(painter, "C", {10, 13}, 12);
        fillWithInk(painter);
        painter.drawEllipse(QPointF(19, 7), 1.5, 1.5);
    });
}

QIcon isotope() {
    return onGrid([](QPainter& painter) {
        writeCentred(painter, "13", {6, 7}, 6.5);
        writeCentred(painter, "C", {17, 13}, 12);
    });
}

QIcon rGroup() {
    return onGrid([](QPainter& painter) {
        writeCentred(painter, "R", {10, 13}, 12);
        writeCentred(painter, "1", {18.5, 7}, 6.5);
    });
}

QIcon label() {
    return onGrid([](QPainter& painter) {
        writeCentred(painter, "A", {9, 12}, 12);
        painter.drawLines(
            {QLineF(19, 4.5, 19, 19.5), QLineF(17, 4.5, 21, 4.5), QLineF(17, 19.5, 21, 19.5)});
    });
}

QIcon structure(const std::function<Molecule()>& make) {
    const auto made = std::make_shared<std::optional<Diagram>>();
    return QIcon(new PaintedIcon([=](QPainter& painter, const QRectF& frame, const QColor& ink) {
        if (!*made) {
            // Heavier than on paper, to stay legible when small.
            made->emplace(make(), Style{.lineWidth = 0.9});
        }
        (*made)->fit(painter, frame.adjusted(2, 2, -2, -2), frame.height() / 3.6);
        (*made)->paint(painter, ink.lightness() < 128 ? Theme::Light : Theme::Dark);
    }));
}

} // namespace locant::icons
