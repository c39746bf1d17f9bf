#include "edit/objects.h"

#include "edit/room.h"
#include "edit/transform.h"
#include "molecule/trimmed.h"
#include "page/geometry.h"
#include "page/scheme.h"
#include "page/text.h"

#include <algorithm>

namespace locant::edit {
namespace {

// In bond lengths.
constexpr double textClearance = 0.25;
constexpr double textCatch = 1.2;
constexpr double clearOfLabel = 0.42;
constexpr double clearOfLine = 0.14;

/// The height of capitals, as a share of the font's size.
constexpr double capitalHeight = 0.72;

bool isLevel(const Arrow& arrow) {
    return std::abs(unit(arrow.tip - arrow.tail).y) < 0.2;
}

/// Where an end of a curved arrow aims, and how far short of that it stops.
std::pair<Point, double> aimAt(const Molecule& molecule, Point place, double reach) {
    const Target target = targetAt(molecule, place, reach);
    if (target.isAtom()) {
        const Atom& atom = molecule.atom(target.atom);
        const bool bare = atom.element == Element::C && molecule.degree(target.atom) > 0;
        return {atom.position, bare ? clearOfLine : clearOfLabel};
    }
    if (target.isBond()) {
        const Bond& bond = molecule.bond(target.bond);
        return {(molecule.atom(bond.begin).position + molecule.atom(bond.end).position) / 2,
                clearOfLine * std::max(1, bond.valence())};
    }
    return {place, 0};
}

void dragCorner(Figure& figure, int corner, Point place) {
    figure.points = {cornersOf(figure)[(corner + 2) % 4], place};
    // The corners keep their order, so that a drag keeps hold of the same one.
    const std::array<Point, 4> corners = cornersOf(figure);
    const std::array<std::array<int, 2>, 4> diagonals{{{2, 0}, {3, 1}, {0, 2}, {1, 3}}};
    figure.points = {corners[diagonals.at(corner)[0]], corners[diagonals.at(corner)[1]]};
}

} // namespace

Selection addObject(Document& document, PageObject object) {
    document.objects.push_back(std::move(object));
    return {.objects = {static_cast<ObjectIndex>(document.objects.size()) - 1}};
}

Point snappedEnd(Point from, Point to) {
    Point way = direction(snappedAngle(angleOf(to - from)));
    way = {std::abs(way.x) < 1e-9 ? 0 : way.x, std::abs(way.y) < 1e-9 ? 0 : way.y};
    return from + way * dot(to - from, way);
}

std::vector<Point> handlePlaces(const PageObject& object) {
    if (const auto* arrow = object.as<Arrow>()) {
        return {arrow->tail, arrow->tip};
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return curve->points;
    }
    const auto* figure = object.as<Figure>();
    if (figure && figure->fillsRectangle()) {
        const std::array<Point, 4> corners = cornersOf(*figure);
        return {corners.begin(), corners.end()};
    }
    return figure ? figure->points : std::vector<Point>();
}

void dragHandle(Document& document, ObjectIndex index, int handle, Point place, bool freely) {
    PageObject& object = document.objects[index];
    if (auto* figure = object.as<Figure>(); figure && figure->fillsRectangle()) {
        dragCorner(*figure, handle, place);
        return;
    }
    const std::vector<Point*> handles = handlesOf(object);
    if (handles.size() == 2 && !freely) {
        place = snappedEnd(*handles[1 - handle], place);
    }
    if (handles.size() == 2 && distance(place, *handles[1 - handle]) < clearOfLine) {
        return;
    }
    const Point way = place - *handles[handle];
    if (object.as<Arrow>()) {
        move(
            document,
            {.objects = without(withFollowers(document, {.objects = {index}}), {.objects = {index}})
                            .objects},
            way / 2);
    }
    // A point on the curve takes its control points along.
    for (const int control : {handle - 1, handle + 1}) {
        if (object.as<CurvedArrow>() && handle % 3 == 0 && control >= 0 &&
            control < std::ssize(handles)) {
            *handles[control] += way;
        }
    }
    *handles[handle] = place;
}

CurvedArrow pushElectrons(const Molecule& molecule, Point from, Point to, double reach) {
    const auto [tail, tailGap] = aimAt(molecule, from, reach);
    auto [tip, tipGap] = aimAt(molecule, to, reach);
    if (distance(tail, tip) < clearOfLine) {
        tip = to;
        tipGap = 0;
    }
    const double span = std::max(distance(tail, tip), clearOfLine);
    const Point along = unit(tip - tail);
    // A short arrow needs a rounder arc to be seen at all.
    const double height = std::max(0.36 * span, 0.62);
    Point side = along.x < 0 ? perpendicular(along) : -perpendicular(along);
    const Point middle = (tail + tip) / 2;
    if (crowding(molecule, middle - side * height) <
        0.9 * crowding(molecule, middle + side * height)) {
        side = -side;
    }
    const Point inset = along * std::clamp(0.25 * (span - 1.2), -0.15, 0.25 * span);
    const Point rise = side * height + inset;
    const Point fall = side * height - inset;
    const Point start = tail + unit(rise) * tailGap;
    const Point end = tip + unit(fall) * tipGap;
    return {.points = {start, start + rise, end + fall, end}};
}

void stretchCurves(const Document& before, Document& document) {
    if (before.molecule.atomCount() != document.molecule.atomCount() ||
        before.objects.size() != document.objects.size()) {
        return;
    }
    const auto shiftAt = [&](Point end) {
        const AtomIndex atom = locant::atomNear(before.molecule, end);
        return atom == noAtom
                   ? Point{}
                   : document.molecule.atom(atom).position - before.molecule.atom(atom).position;
    };
    for (std::size_t index = 0; index < before.objects.size(); ++index) {
        auto* curve = document.objects[index].as<CurvedArrow>();
        if (!curve || curve->points.empty() || document.objects[index] != before.objects[index]) {
            continue;
        }
        const Point tail = shiftAt(curve->points.front());
        const Point tip = shiftAt(curve->points.back());
        for (std::size_t at = 0; at < curve->points.size(); ++at) {
            curve->points[at] += 2 * at < curve->points.size() ? tail : tip;
        }
    }
}

void bendOtherWay(CurvedArrow& curve) {
    if (curve.points.size() < 2) {
        return;
    }
    const Point tail = curve.points.front();
    const Point normal = perpendicular(unit(curve.points.back() - tail));
    for (Point& point : curve.points) {
        point -= normal * (2 * dot(point - tail, normal));
    }
    if (curve.head == ArrowHead::HalfLeft || curve.head == ArrowHead::HalfRight) {
        curve.head = curve.head == ArrowHead::HalfLeft ? ArrowHead::HalfRight : ArrowHead::HalfLeft;
    }
}

TextBlock textAt(const Document& document, Point place) {
    const PageStyle style = document.styleOrDefault();
    const double capitals = capitalHeight * style.textSize / style.bondLength;
    for (const PageObject& object : document.objects) {
        const auto* arrow = object.as<Arrow>();
        if (arrow && isLevel(*arrow) && (place.x - arrow->tail.x) * (place.x - arrow->tip.x) < 0 &&
            distanceToSegment(place, arrow->tail, arrow->tip) < textCatch) {
            const Point middle = (arrow->tail + arrow->tip) / 2;
            const double drop =
                place.y <= middle.y ? -1.8 * textClearance : 1.4 * textClearance + capitals;
            return {.position = middle + Point{0, drop}, .alignment = TextAlignment::Centre};
        }
    }
    const double baseline = place.y + capitals / 2;
    for (const PageStructure& structure : schemeOf(document).structures) {
        const locant::Box& box = structure.box;
        if (structure.caption == noObject && place.x > box.left && place.x < box.right &&
            place.y > box.bottom && place.y < box.bottom + textCatch) {
            return {.position = {box.centre().x,
                                 std::max(baseline, box.bottom + textClearance + capitals)},
                    .alignment = TextAlignment::Centre};
        }
    }
    return {.position = {place.x, baseline}};
}

Selection setText(Document& document, ObjectIndex index, TextBlock text) {
    if (trimmed(plainText(text)).empty()) {
        if (index != noObject) {
            document.objects.erase(document.objects.begin() + index);
        }
        return {};
    }
    const PageStyle style = document.styleOrDefault();
    const locant::Box box = objectBounds({.body = text}, style);
    for (const PageObject& object : document.objects) {
        const auto* arrow = object.as<Arrow>();
        if (!arrow || !isLevel(*arrow) || text.angle != 0) {
            continue;
        }
        const Point middle = (arrow->tail + arrow->tip) / 2;
        if (text.position.y < middle.y && box.left < middle.x && middle.x < box.right &&
            box.bottom > middle.y - textClearance / 2) {
            text.position.y -= box.bottom - (middle.y - textClearance);
            break;
        }
    }
    if (index == noObject) {
        return addObject(document, {.body = std::move(text)});
    }
    document.objects[index].body = std::move(text);
    return {.objects = {index}};
}

void alignText(TextBlock& text, TextAlignment alignment, const PageStyle& style) {
    const Point before = objectBounds({.body = text}, style).centre();
    text.alignment = alignment;
    text.position += before - objectBounds({.body = text}, style).centre();
}

} // namespace locant::edit
