#include "canvas/marks.h"

#include "molecule/brackets.h"
#include "molecule/drawn_stereo.h"
#include "molecule/valence.h"
#include "page/geometry.h"

#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <algorithm>

namespace locant {
namespace {

constexpr double haloRadius = 0.24;

/// Those that the drawing has now, and those of its source that are still undefined.
Contradictions contradictionsToMark(const Molecule& molecule) {
    Contradictions found = contradictionsIn(molecule);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (molecule.atom(atom).marks->stereoContradicted && !drawnCentre(molecule, atom)) {
            found.atoms.push_back(atom);
        }
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        if (const Bond& bond = molecule.bond(index);
            bond.stereoContradicted && bond.geometryUnknown) {
            found.bonds.push_back(index);
        }
    }
    return found;
}

QPen bandPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPolygonF polygonOf(const auto& points) {
    QPolygonF polygon;
    for (const Point point : points) {
        polygon << toQt(point);
    }
    return polygon;
}

void paintObjectBand(QPainter& painter, const PageObject& object, const PageStyle& style,
                     const QColor& colour) {
    painter.setPen(bandPen(colour, haloRadius * 1.25));
    painter.setBrush(Qt::NoBrush);
    const auto* figure = object.as<Figure>();
    if (const auto* arrow = object.as<Arrow>()) {
        painter.drawLine(toQt(arrow->tail), toQt(arrow->tip));
    } else if (const auto* curve = object.as<CurvedArrow>()) {
        painter.drawPolyline(polygonOf(flattened(*curve)));
    } else if (figure && figure->fillsRectangle()) {
        painter.drawPolygon(polygonOf(cornersOf(*figure)));
    } else if (figure) {
        painter.drawPolyline(polygonOf(figure->points));
    } else {
        const Box box = objectBounds(object, style);
        painter.setBrush(colour);
        painter.drawRect(QRectF(box.left, box.top, box.width(), box.height()));
    }
}

} // namespace

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor pointerColour(const QPalette& palette) {
    return palette.color(QPalette::Active, QPalette::Highlight);
}

QColor washOf(const QColor& tint, const QPalette& palette) {
    const QColor paper = palette.color(QPalette::Base);
    constexpr float share = 0.3F;
    return QColor::fromRgbF(std::lerp(paper.redF(), tint.redF(), share),
                            std::lerp(paper.greenF(), tint.greenF(), share),
                            std::lerp(paper.blueF(), tint.blueF(), share));
}

QColor highlightColour(Theme theme) {
    return theme == Theme::Light ? QColor(255, 190, 30, 120) : QColor(255, 180, 40, 95);
}

QColor faultColour(Theme theme) {
    return theme == Theme::Light ? QColor(205, 40, 40) : QColor(255, 115, 105);
}

QPen screenPen(const QPainter& painter, const QColor& colour, double width) {
    return bandPen(colour, width / painter.worldTransform().m11());
}

QRectF haloOf(const Diagram& diagram, const Molecule& molecule, AtomIndex atom) {
    const QPointF corner(haloRadius, haloRadius);
    const QPointF place = toQt(molecule.atom(atom).position);
    const QRectF label = diagram.labelBox(atom);
    constexpr double margin = 0.12;
    return label.isNull() ? QRectF(place - corner, place + corner)
                          : label.adjusted(-margin, -margin, margin, margin);
}

void paintHalo(QPainter& painter, const QRectF& halo, const QColor& colour) {
    painter.setPen(screenPen(painter, colour, 1.25));
    painter.setBrush(translucent(colour, 0.16));
    painter.drawRoundedRect(halo, haloRadius, haloRadius);
}

QString faultOf(const Molecule& molecule, Target target) {
    if (target.isBond() && molecule.bond(target.bond).order == BondOrder::Double &&
        std::ranges::count(contradictionsToMark(molecule).bonds, target.bond) > 0) {
        return QObject::tr("Its marks contradict each other, so it is neither cis nor trans");
    }
    if (!target.isAtom()) {
        return {};
    }
    if (const std::optional<std::string> fault = valenceFault(molecule, target.atom)) {
        const QString text = QString::fromStdString(*fault);
        return text.left(1).toUpper() + text.mid(1);
    }
    return std::ranges::count(contradictionsToMark(molecule).atoms, target.atom) > 0
               ? QObject::tr("Its stereo marks contradict each other, so this centre is undefined")
               : QString();
}

void paintFaults(QPainter& painter, const Diagram& diagram, const Molecule& molecule, Theme theme) {
    const Contradictions contradictions = contradictionsToMark(molecule);
    if (!contradictions.bonds.empty()) {
        diagram.paintHighlight(painter, {}, contradictions.bonds,
                               translucent(faultColour(theme), 0.25));
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (diagram.isShown(atom) &&
            (valenceFault(molecule, atom) || std::ranges::count(contradictions.atoms, atom) > 0)) {
            paintHalo(painter, haloOf(diagram, molecule, atom), faultColour(theme));
        }
    }
}

void paintSelection(QPainter& painter, const Diagram& diagram, const Document& document,
                    const Selection& selection, const QColor& colour) {
    // Qt fills many small paths ten times as fast as one large one.
    for (const AtomIndex atom : selection.atoms) {
        diagram.paintHighlight(painter, {atom}, {}, colour);
    }
    for (const BondIndex bond : selection.bonds) {
        diagram.paintHighlight(painter, {}, {bond}, colour);
    }
    for (const int stroke : selection.strokes) {
        QPolygonF line;
        for (const InkPoint& point : document.ink[stroke]) {
            line << toQt(point.position);
        }
        painter.setPen(bandPen(colour, haloRadius));
        painter.drawPolyline(line);
    }
    const PageStyle style = document.styleOrDefault();
    for (const ObjectIndex object : selection.objects) {
        paintObjectBand(painter, document.objects[object], style, colour);
    }
    painter.setPen(bandPen(colour, haloRadius * 1.25));
    for (const int bracket : selection.brackets) {
        for (const BracketLine& line :
             bracketsOf(document.molecule, document.molecule.groups[bracket])) {
            painter.drawLine(toQt(line.from), toQt(line.to));
        }
    }
}

void paintLocantPath(QPainter& painter, const Molecule& molecule,
                     const std::vector<AtomIndex>& path, const QColor& colour) {
    if (path.size() < 2) {
        return;
    }
    QPolygonF line;
    for (const AtomIndex atom : path) {
        line << toQt(molecule.atom(atom).position);
    }
    const Point tip = fromQt(line.back());
    const Point along = unit(tip - fromQt(line[line.size() - 2]));
    const Point neck = tip - along * 0.5;
    line.back() = toQt(neck);

    QPainterPath spine;
    spine.addPolygon(line);
    QPainterPath ends;
    ends.addEllipse(line.front(), 0.2, 0.2);
    ends.addPolygon(QPolygonF({toQt(tip - along * 0.05), toQt(neck + perpendicular(along) * 0.26),
                               toQt(neck - perpendicular(along) * 0.26)}));
    ends.closeSubpath();
    painter.strokePath(spine, bandPen(translucent(colour, 0.28), 0.2));
    painter.fillPath(ends, translucent(colour, 0.55));
}

void paintCallout(QPainter& painter, Point anchor, const QString& text, const QColor& colour) {
    const QPointF below = painter.worldTransform().map(toQt(anchor)) + QPointF(0, 8);
    painter.save();
    painter.resetTransform();
    const QRectF room = painter.window();
    QRectF plate({}, painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(14, 6));
    plate.moveTo(
        std::max(0.0, std::min(below.x() - plate.width() / 2, room.width() - plate.width())),
        std::min(below.y(), room.height() - plate.height()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(plate, 5, 5);
    painter.setPen(qGray(colour.rgb()) < 150 ? Qt::white : Qt::black);
    painter.drawText(plate, Qt::AlignCenter, text);
    painter.restore();
}

} // namespace locant
