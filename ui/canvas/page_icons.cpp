#include "canvas/page_icons.h"

#include <QPainter>
#include <QPainterPath>

namespace locant::icons {
namespace {

/// Its tip is at `tip`, and it points `degrees` clockwise from the x axis.
void drawHead(QPainter& painter, QPointF tip, double degrees, bool half = false) {
    painter.save();
    painter.translate(tip);
    painter.rotate(degrees);
    painter.setBrush(painter.pen().color());
    painter.setPen(QPen(painter.pen().color(), 0.8));
    painter.drawPolygon(QPolygonF({{0, 0}, {-6, -2.8}, {-6, half ? 0 : 2.8}}));
    painter.restore();
}

void drawPatterned(QPainter& painter, const QLineF& line, LinePattern pattern) {
    QPen pen = painter.pen();
    if (pattern == LinePattern::Dashed) {
        pen.setDashPattern({1.6, 2.4});
    }
    pen.setWidthF(pattern == LinePattern::Bold ? 3.6 : pen.widthF());
    painter.save();
    painter.setPen(pen);
    painter.drawLine(line);
    painter.restore();
}

void drawSmall(QPainter& painter, const QRectF& frame, const QString& words, int pixels) {
    QFont font = painter.font();
    font.setPixelSize(pixels);
    painter.setFont(font);
    painter.drawText(frame, Qt::AlignCenter | Qt::TextDontClip, words);
}

void drawDot(QPainter& painter, QPointF centre, double radius = 1.3) {
    painter.setBrush(painter.pen().color());
    painter.drawEllipse(centre, radius, radius);
}

} // namespace

QIcon arrow(const Arrow& arrow) {
    return drawn([arrow](QPainter& painter) {
        if (arrow.kind == ArrowKind::Equilibrium) {
            painter.drawLines({QLineF(2, 10, 20, 10), QLineF(4, 14, 22, 14)});
            drawHead(painter, {22, 10.2}, 0, true);
            drawHead(painter, {2, 13.8}, 180, true);
            return;
        }
        if (arrow.kind == ArrowKind::Retrosynthetic) {
            painter.drawLines({QLineF(2, 9.5, 19, 9.5), QLineF(2, 14.5, 19, 14.5)});
            painter.drawPolyline(QPolygonF({{15.5, 6}, {22, 12}, {15.5, 18}}));
            return;
        }
        drawPatterned(painter, {3, 12, 18, 12}, arrow.line);
        drawHead(painter, {22.5, 12}, 0);
        if (arrow.kind == ArrowKind::Resonance) {
            drawHead(painter, {1.5, 12}, 180);
        } else if (arrow.kind == ArrowKind::Crossed) {
            painter.drawLines({QLineF(6, 8, 13, 16), QLineF(6, 16, 13, 8)});
        }
    });
}

QIcon curvedArrow(ArrowHead head) {
    return drawn([head](QPainter& painter) {
        QPainterPath curve({3.5, 18});
        curve.cubicTo(3, 3, 16, 1, 18.6, 13);
        painter.drawPath(curve);
        drawHead(painter, {19.6, 18.5}, 80, head != ArrowHead::Full);
    });
}

QIcon plusSign() {
    return drawn([](QPainter& painter) {
        painter.drawLines({QLineF(5, 12, 19, 12), QLineF(12, 5, 12, 19)});
    });
}

QIcon electrons(Electrons::Kind kind) {
    using Kind = Electrons::Kind;
    return drawn([kind](QPainter& painter) {
        if (kind == Kind::Pair || kind == Kind::Single) {
            drawDot(painter, {kind == Kind::Pair ? 8.5 : 12, 12});
            drawDot(painter, {kind == Kind::Pair ? 15.5 : 12, 12});
            return;
        }
        painter.drawLine(QLineF(8.5, 12, 15.5, 12));
        if (kind == Kind::CircledPlus || kind == Kind::RadicalCation) {
            painter.drawLine(QLineF(12, 8.5, 12, 15.5));
        }
        if (kind == Kind::CircledPlus || kind == Kind::CircledMinus) {
            painter.drawEllipse(QPointF(12, 12), 7, 7);
        } else {
            drawDot(painter, {20, 12}, 1);
        }
    });
}

QIcon figure(const Figure& figure) {
    return drawn([figure](QPainter& painter) {
        const QRectF frame(3, 6, 18, 12);
        if (figure.kind == Figure::Kind::Line) {
            drawPatterned(painter, {4, 19, 20, 5}, figure.line);
        } else if (figure.kind == Figure::Kind::Oval) {
            painter.drawEllipse(frame);
        } else {
            QPen pen = painter.pen();
            if (figure.line == LinePattern::Dashed) {
                pen.setDashPattern({1.6, 2.4});
            }
            painter.setPen(pen);
            const double radius = figure.kind == Figure::Kind::RoundedRectangle ? 4 : 0;
            painter.drawRoundedRect(frame, radius, radius);
        }
    });
}

QIcon brackets(const QString& subscript) {
    return drawn([subscript](QPainter& painter) {
        painter.drawPolyline(QPolygonF({{5.5, 4}, {2.5, 4}, {2.5, 19}, {5.5, 19}}));
        painter.drawPolyline(QPolygonF({{11, 4}, {14, 4}, {14, 19}, {11, 19}}));
        drawSmall(painter, {15, 10, 9, 9}, subscript, subscript.size() > 1 ? 7 : 10);
    });
}

QIcon atomMap() {
    return drawn([](QPainter& painter) {
        drawSmall(painter, {0, 2, 10, 12}, QStringLiteral("1"), 12);
        drawSmall(painter, {14, 2, 10, 12}, QStringLiteral("1"), 12);
        painter.drawLine(QLineF(5, 18, 15, 18));
        drawHead(painter, {20, 18}, 0);
    });
}

QIcon text() {
    return drawn([](QPainter& painter) {
        painter.drawPolyline(QPolygonF({{5, 7.5}, {5, 4.5}, {19, 4.5}, {19, 7.5}}));
        painter.drawLines({QLineF(12, 4.5, 12, 19.5), QLineF(9, 19.5, 15, 19.5)});
    });
}

QIcon textAlignment(TextAlignment alignment) {
    return drawn([alignment](QPainter& painter) {
        for (int row = 0; row < 4; ++row) {
            const double width = row % 2 == 0 ? 16 : 10;
            const double left = 4 + (16 - width) * static_cast<int>(alignment) / 2;
            painter.drawLine(QLineF(left, 6 + 4 * row, left + width, 6 + 4 * row));
        }
    });
}

QIcon styledBond(BondStyle style) {
    return drawn([style](QPainter& painter) {
        painter.translate(12, 12);
        painter.rotate(-45);
        if (style == BondStyle::Hydrogen) {
            for (const double x : {-9.0, -4.5, 0.0, 4.5, 9.0}) {
                drawDot(painter, {x, 0}, 0.4);
            }
        } else if (style == BondStyle::Hashed) {
            for (const double x : {-9.0, -5.4, -1.8, 1.8, 5.4, 9.0}) {
                painter.drawLine(QLineF(x, -2.2, x, 2.2));
            }
        } else if (style == BondStyle::Dative) {
            painter.drawLine(QLineF(-10, 0, 7, 0));
            drawHead(painter, {11, 0}, 0);
        } else {
            drawPatterned(painter, {-9.5, 0, 9.5, 0},
                          style == BondStyle::Bold ? LinePattern::Bold : LinePattern::Dashed);
        }
    });
}

QIcon queryBond(const QString& letters) {
    return drawn([letters](QPainter& painter) {
        drawSmall(painter, {0, 3, 24, 11}, letters, 10);
        drawPatterned(painter, {3, 17, 21, 17}, LinePattern::Dashed);
    });
}

QIcon swatch(std::optional<Colour> colour, bool highlight) {
    return drawn([colour, highlight](QPainter& painter) {
        if (colour) {
            painter.setBrush(QColor(colour->red, colour->green, colour->blue));
            painter.setPen(QPen(painter.brush().color().darker(125), 1));
        } else {
            painter.drawLine(QLineF(7, 17, 17, 7));
        }
        const double radius = highlight ? 2.5 : 7.5;
        painter.drawRoundedRect(QRectF(4.5, 4.5, 15, 15), radius, radius);
    });
}

} // namespace locant::icons
