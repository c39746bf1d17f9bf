#include "diagram/object_marks.h"

#include "diagram/diagram.h"
#include "diagram/page_style.h"
#include "page/geometry.h"
#include "page/text.h"

#include <QBuffer>
#include <QImageReader>

#include <algorithm>
#include <map>

namespace locant {
namespace {

void markCross(Marks& marks, Point centre, double arm, bool upright) {
    marks.lines.push_back(
        {QPolygonF({toQt(centre - Point{arm, 0}), toQt(centre + Point{arm, 0})})});
    if (upright) {
        marks.lines.push_back(
            {QPolygonF({toQt(centre - Point{0, arm}), toQt(centre + Point{0, arm})})});
    }
}

void markSign(Marks& marks, const Electrons& sign, double fontSize) {
    using Kind = Electrons::Kind;
    const Point along = direction(sign.angle);
    const bool positive = sign.kind == Kind::CircledPlus || sign.kind == Kind::RadicalCation;
    if (sign.kind == Kind::Pair || sign.kind == Kind::Single) {
        markElectrons(marks, sign.position, sign.kind == Kind::Pair ? 2 : 1, along, fontSize);
    } else if (sign.kind == Kind::CircledPlus || sign.kind == Kind::CircledMinus) {
        marks.curves.emplace_back().addEllipse(toQt(sign.position), fontSize * 0.3, fontSize * 0.3);
        markCross(marks, sign.position, fontSize * 0.19, positive);
    } else {
        markElectrons(marks, sign.position - along * (fontSize * 0.22), 1, along, fontSize);
        markCross(marks, sign.position + along * (fontSize * 0.16), fontSize * 0.19, positive);
    }
}

QPainterPath outlineOf(const Figure& figure) {
    QPainterPath path;
    if (!figure.fillsRectangle()) {
        Polyline line{{}, figure.kind == Figure::Kind::Polygon};
        std::ranges::transform(figure.points, std::back_inserter(line.points),
                               [](Point it) { return toQt(it); });
        return pathOf(line);
    }
    const Point centre = (figure.points.front() + figure.points.back()) / 2;
    const Point half = rotated(figure.points.back() - centre, -figure.angle);
    const QRectF box = QRectF(toQt(-half), toQt(half)).normalized();
    if (figure.kind == Figure::Kind::Oval) {
        path.addEllipse(box);
    } else if (figure.kind == Figure::Kind::RoundedRectangle) {
        const double radius = std::min({0.45, box.width() / 2, box.height() / 2});
        path.addRoundedRect(box, radius, radius);
    } else {
        path.addRect(box);
    }
    return QTransform().translate(centre.x, centre.y).rotateRadians(figure.angle).map(path);
}

void markFigure(Marks& marks, const Figure& figure, const Style& style) {
    using Kind = Figure::Kind;
    if (figure.points.size() < 2) {
        return;
    }
    const auto outlineFrom = [&](Kind first) {
        return static_cast<AtomGroup::Outline>(static_cast<int>(figure.kind) -
                                               static_cast<int>(first));
    };
    if (figure.kind >= Kind::SquareBracket) {
        markBracket(marks, figure.points.front(), figure.points.back(),
                    outlineFrom(Kind::SquareBracket));
        return;
    }
    if (figure.kind >= Kind::SquareBrackets) {
        const auto [a, b, c, d] = cornersOf(figure);
        const bool clockwise = cross(b - a, c - b) > 0;
        markBracket(marks, clockwise ? d : a, clockwise ? a : d, outlineFrom(Kind::SquareBrackets));
        markBracket(marks, clockwise ? b : c, clockwise ? c : b, outlineFrom(Kind::SquareBrackets));
        return;
    }
    const QPainterPath path = outlineOf(figure);
    if (figure.fill && figure.kind != Kind::Line) {
        marks.grounds.push_back({path, toQt(figure.fill)});
    }
    // Qt flattens curves to half a unit, so they are made large first.
    constexpr double fine = 200;
    for (const QPolygonF& contour : path.toSubpathPolygons(QTransform::fromScale(fine, fine))) {
        std::vector<Point> points;
        for (const QPointF& point : contour) {
            points.push_back(fromQt(point) / fine);
        }
        markLine(marks, points, figure.line, style);
    }
}

QImage decoded(const std::string& bytes) {
    thread_local std::map<std::size_t, QImage> kept;
    constexpr std::size_t mostKept = 16;
    constexpr int longestSide = 2400;
    const std::size_t key = std::hash<std::string>()(bytes);
    if (!kept.contains(key)) {
        if (kept.size() >= mostKept) {
            kept.clear();
        }
        QBuffer buffer;
        buffer.setData(QByteArray::fromStdString(bytes));
        const QImage image =
            QImageReader(&buffer, bytes.starts_with("\x89PNG") ? "PNG" : "JPEG").read();
        kept[key] = std::max(image.width(), image.height()) <= longestSide
                        ? image
                        : image.scaled(longestSide, longestSide, Qt::KeepAspectRatio,
                                       Qt::SmoothTransformation);
    }
    return kept[key];
}

void markForeign(Marks& marks, const ForeignObject& foreign, const Style& style) {
    if (foreign.box.empty()) {
        return;
    }
    if (!foreign.sketch.empty()) {
        for (Figure outline : foreign.sketch) {
            for (Point& point : outline.points) {
                point += foreign.box.centre() - foreign.originalBox.centre();
            }
            markFigure(marks, outline, style);
        }
        return;
    }
    const QRectF box(foreign.box.left, foreign.box.top, foreign.box.width(), foreign.box.height());
    if (const QImage image = foreign.picture.empty() ? QImage() : decoded(foreign.picture);
        !image.isNull()) {
        marks.insets.push_back({image, box});
        return;
    }
    const QColor grey(0x76, 0x76, 0x76);
    for (const Polyline& dash : dashesOf(QPolygonF(box), style)) {
        marks.patches.push_back({pathOf(dash), grey, marks.lineWidth});
    }
    const Typeface typeface(style.fontFamily, style.inBondLengths(style.fontSize) * 0.8);
    Lettering label = typeface.set(QString::fromStdString(foreign.label), 1, true);
    if (label.advance() > 0) {
        label.size *= std::clamp(0.9 * box.width() / label.advance(), 0.35, 1.0);
        label.colour = grey;
        label.centreOn(foreign.box.centre());
        marks.letters.push_back(std::move(label));
    }
}

} // namespace

void markElectrons(Marks& marks, Point centre, int count, Point along, double fontSize) {
    const double radius = fontSize * 0.075;
    for (int dot = 0; dot < count; ++dot) {
        const Point place = centre + along * (fontSize * 0.27 * (dot - (count - 1) / 2.0));
        marks.patches.emplace_back().path.addEllipse(toQt(place), radius, radius);
    }
}

void markText(Marks& marks, const TextBlock& text, const PageStyle& page) {
    for (const SetLine& line : setLines(text, page)) {
        const std::size_t first = marks.letters.size();
        double width = 0;
        for (const TextRun& run : line.runs) {
            const Typeface typeface(QString::fromStdString(run.font.family),
                                    run.font.size / page.bondLength, run.font.bold);
            Lettering lettering =
                typeface.set(QString::fromStdString(run.text).replace('\t', "    ").remove('\r'),
                             run.script == TextScript::Normal ? 1 : scriptScale, run.font.italic);
            const double drop = run.script == TextScript::Subscript     ? subscriptDrop
                                : run.script == TextScript::Superscript ? -superscriptRise
                                                                        : 0;
            lettering.origin = {width, line.baseline + drop * typeface.size()};
            lettering.colour = toQt(run.colour);
            lettering.angle = text.angle;
            width += lettering.advance();
            marks.letters.push_back(std::move(lettering));
        }
        const Point shift{-width * static_cast<int>(text.alignment) / 2, 0};
        for (std::size_t at = first; at < marks.letters.size(); ++at) {
            Lettering& lettering = marks.letters[at];
            lettering.origin = text.position + rotated(lettering.origin + shift, text.angle);
            if (line.runs[at - first].font.underlined) {
                QPainterPath rule;
                rule.addRect(0, 0.1, lettering.outline->advance, 0.06);
                marks.patches.push_back({lettering.placement().map(rule), lettering.colour});
            }
        }
    }
}

Marks marksOf(const PageObject& object, const Style& style, const PageStyle& page) {
    Marks marks;
    marks.lineWidth = object.lineWidth > 0 ? object.lineWidth / page.bondLength
                                           : style.inBondLengths(style.lineWidth);
    const double fontSize = style.inBondLengths(style.fontSize);
    if (const auto* arrow = object.as<Arrow>()) {
        markArrow(marks, *arrow, style);
    } else if (const auto* curve = object.as<CurvedArrow>()) {
        markCurve(marks, *curve, style);
    } else if (const auto* plus = object.as<PlusSign>()) {
        markCross(marks, plus->position, fontSize * 0.36, true);
    } else if (const auto* sign = object.as<Electrons>()) {
        markSign(marks, *sign, fontSize);
    } else if (const auto* text = object.as<TextBlock>()) {
        markText(marks, *text, page);
    } else if (const auto* figure = object.as<Figure>()) {
        markFigure(marks, *figure, style);
    } else {
        markForeign(marks, std::get<ForeignObject>(object.body), style);
    }
    return marks;
}

} // namespace locant
