#include "page/geometry.h"

#include "molecule/hidden_atoms.h"
#include "molecule/valence.h"
#include "page/text.h"

#include <algorithm>
#include <numbers>

namespace locant {
namespace {

// In bond lengths.
constexpr double arrowHalfWidth = 0.15;
constexpr double signRadius = 0.25;
// As shares of the font size.
constexpr double capitalHeight = 0.72;
constexpr double descenderDepth = 0.21;
constexpr double letterWidth = 0.72;

Box boxRound(const auto& points) {
    Box box;
    for (const Point point : points) {
        box.include(point);
    }
    return box;
}

/// Before it is turned, with its `position` at the origin.
Box uprightTextBox(const TextBlock& text, const PageStyle& style) {
    Box box;
    for (const SetLine& line : setLines(text, style)) {
        const double left = -line.width * static_cast<int>(text.alignment) / 2;
        box.include(Box{left, line.baseline - capitalHeight * line.fontSize, left + line.width,
                        line.baseline + descenderDepth * line.fontSize});
    }
    return box.empty() ? Box::around({}) : box;
}

/// The line that a figure draws, which ends where it began if the figure is closed.
std::vector<Point> figureLine(const Figure& figure) {
    std::vector<Point> line = figure.points;
    if (figure.fillsRectangle()) {
        const std::array<Point, 4> corners = cornersOf(figure);
        line.assign(corners.begin(), corners.end());
        if (figure.kind == Figure::Kind::Oval) {
            constexpr int steps = 48;
            line.clear();
            for (int step = 0; step < steps; ++step) {
                const Point way = direction(2 * std::numbers::pi * step / steps);
                line.push_back((corners[0] + corners[2] + (corners[1] - corners[0]) * way.x +
                                (corners[3] - corners[0]) * way.y) /
                               2);
            }
        }
    }
    if (!line.empty() && (figure.fillsRectangle() || figure.kind == Figure::Kind::Polygon)) {
        line.push_back(line.front());
    }
    return line;
}

double distanceToPolyline(const std::vector<Point>& line, Point point) {
    double least = Box::far;
    for (std::size_t at = 0; at < line.size(); ++at) {
        least = std::min(least, distanceToSegment(point, line[at > 0 ? at - 1 : 0], line[at]));
    }
    return least;
}

bool encloses(const std::vector<Point>& line, Point point) {
    bool inside = false;
    for (std::size_t at = 1; at < line.size(); ++at) {
        const Point a = line[at - 1];
        const Point b = line[at];
        if ((a.y > point.y) != (b.y > point.y) && (cross(b - a, point - a) > 0) == (b.y > a.y)) {
            inside = !inside;
        }
    }
    return inside;
}

void mirrorHead(ArrowHead& head) {
    head = head == ArrowHead::HalfLeft    ? ArrowHead::HalfRight
           : head == ArrowHead::HalfRight ? ArrowHead::HalfLeft
                                          : head;
}

} // namespace

Box objectBounds(const PageObject& object, const PageStyle& style) {
    if (const auto* arrow = object.as<Arrow>()) {
        const Point side = perpendicular(unit(arrow->tip - arrow->tail)) * arrowHalfWidth;
        return boxRound(std::array{arrow->tail + side, arrow->tail - side, arrow->tip + side,
                                   arrow->tip - side});
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return boxRound(flattened(*curve));
    }
    if (const auto* plus = object.as<PlusSign>()) {
        return Box::around(plus->position).grown(signRadius);
    }
    if (const auto* electrons = object.as<Electrons>()) {
        return Box::around(electrons->position).grown(signRadius * 0.7);
    }
    if (const auto* text = object.as<TextBlock>()) {
        const Box upright = uprightTextBox(*text, style);
        Box box;
        for (const double x : {upright.left, upright.right}) {
            for (const double y : {upright.top, upright.bottom}) {
                box.include(text->position + rotated({x, y}, text->angle));
            }
        }
        return box;
    }
    if (const auto* figure = object.as<Figure>()) {
        return boxRound(figureLine(*figure));
    }
    return std::get<ForeignObject>(object.body).box;
}

std::vector<Box> atomRooms(const Molecule& molecule, const PageStyle& style) {
    const double size = style.labelSize / style.bondLength;
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    std::vector<Box> rooms(molecule.atomCount());
    // A label runs away from its bonds, and `rest` is its width after the first letter.
    const auto includeLabel = [&](AtomIndex atom, double rest) {
        const Point at = molecule.atom(atom).position;
        double pull = 0;
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            pull += hidden[neighbour.atom] ? 0 : molecule.atom(neighbour.atom).position.x - at.x;
        }
        Box label = Box::around(at).grown(size * letterWidth / 2);
        (pull > 0.1 ? label.left : label.right) +=
            std::max(0.0, rest) * (pull > 0.1 ? -size : size);
        rooms[atom] = label;
    };
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const Atom& facts = molecule.atom(atom);
        if (hidden[atom]) {
            continue;
        }
        if (facts.element == Element::C && molecule.degree(atom) > 0 && !facts.marks->showsCarbon) {
            rooms[atom] = Box::around(facts.position);
            continue;
        }
        const int hydrogens = molecule.degree(atom) < 2 ? hydrogenCount(molecule, atom) : 0;
        const bool named = facts.element == Element::None && !facts.marks->label.empty();
        includeLabel(atom,
                     textWidth(named ? facts.marks->label : symbolOf(facts.element)) +
                         (std::min(hydrogens * 0.6 + 0.4, hydrogens * 1.0) - 1) * letterWidth);
    }
    for (const Abbreviation& group : molecule.abbreviations) {
        if (!group.atoms.empty() && !hidden[group.atoms.front()]) {
            includeLabel(group.atoms.front(), textWidth(group.label) - letterWidth);
        }
    }
    return rooms;
}

Box atomBounds(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
               const PageStyle& style) {
    const std::vector<Box> rooms = atomRooms(molecule, style);
    Box box;
    for (const AtomIndex atom : atoms) {
        box.include(rooms[atom]);
    }
    return box;
}

Box pageBounds(const Document& document) {
    const PageStyle style = document.styleOrDefault();
    Box box;
    for (const Box& room : atomRooms(document.molecule, style)) {
        box.include(room);
    }
    for (const PageObject& object : document.objects) {
        box.include(objectBounds(object, style));
    }
    for (const Stroke& stroke : document.ink) {
        for (const InkPoint& point : stroke) {
            box.include(point.position);
        }
    }
    return box;
}

double distanceToObject(const PageObject& object, Point point, const PageStyle& style) {
    if (const auto* arrow = object.as<Arrow>()) {
        return distanceToSegment(point, arrow->tail, arrow->tip);
    }
    if (const auto* curve = object.as<CurvedArrow>()) {
        return distanceToPolyline(flattened(*curve), point);
    }
    if (const auto* text = object.as<TextBlock>()) {
        return uprightTextBox(*text, style)
            .distanceTo(rotated(point - text->position, -text->angle));
    }
    if (const auto* figure = object.as<Figure>()) {
        const std::vector<Point> line = figureLine(*figure);
        if (figure->fillsRectangle() && figure->kind >= Figure::Kind::SquareBrackets) {
            return std::min(distanceToSegment(point, line[1], line[2]),
                            distanceToSegment(point, line[3], line[0]));
        }
        return figure->fill && encloses(line, point) ? 0 : distanceToPolyline(line, point);
    }
    return objectBounds(object, style).distanceTo(point);
}

std::vector<Point*> handlesOf(PageObject& object) {
    std::vector<Point*> handles;
    std::visit(
        [&](auto& body) {
            if constexpr (requires { body.tip; }) {
                handles = {&body.tail, &body.tip};
            } else if constexpr (requires { body.position; }) {
                handles = {&body.position};
            } else if constexpr (requires { body.points; }) {
                for (Point& point : body.points) {
                    handles.push_back(&point);
                }
            }
        },
        object.body);
    return handles;
}

std::array<Point, 4> cornersOf(const Figure& figure) {
    const Point first = figure.points.empty() ? Point{} : figure.points.front();
    const Point last = figure.points.empty() ? Point{} : figure.points.back();
    const Point top = direction(figure.angle) * dot(last - first, direction(figure.angle));
    return {first, first + top, last, last - top};
}

std::vector<Point> flattened(const CurvedArrow& curve) {
    constexpr int stepsPerPiece = 24;
    const std::vector<Point>& p = curve.points;
    if (p.size() < 4) {
        return p;
    }
    std::vector<Point> line{p.front()};
    for (std::size_t at = 0; at + 3 < p.size(); at += 3) {
        for (int step = 1; step <= stepsPerPiece; ++step) {
            const double t = static_cast<double>(step) / stepsPerPiece;
            const double s = 1 - t;
            line.push_back(p[at] * (s * s * s) + p[at + 1] * (3 * s * s * t) +
                           p[at + 2] * (3 * s * t * t) + p[at + 3] * (t * t * t));
        }
    }
    return line;
}

CurvedArrow curveBetween(Point tail, Point tip, double bulge) {
    const Point along = tip - tail;
    // A cubic reaches three quarters of the way to its control points.
    const Point lift = perpendicular(along) * (-bulge / 0.75);
    const Point inset = along * std::max(0.0, 1.0 / 3 - std::abs(bulge) * 0.6);
    return {{tail, tail + inset + lift, tip - inset + lift, tip}};
}

void transformObject(PageObject& object, const std::function<Point(Point)>& map,
                     const PageStyle& style) {
    if (object.as<TextBlock>() || object.as<ForeignObject>()) {
        const Point centre = objectBounds(object, style).centre();
        moveObject(object, map(centre) - centre);
        return;
    }
    for (Point* handle : handlesOf(object)) {
        *handle = map(*handle);
    }
    const auto turned = [&](Point vector) { return map(vector) - map({}); };
    const bool mirrors = cross(turned({1, 0}), turned({0, 1})) < 0;
    const auto turn = [&](double& angle) {
        // A mere shift must leave the angle exactly as it is.
        if (const Point way = direction(angle); std::abs(cross(way, turned(way))) > 1e-9) {
            angle = angleOf(turned(way));
        }
    };
    if (auto* electrons = object.as<Electrons>()) {
        turn(electrons->angle);
    } else if (auto* figure = object.as<Figure>(); figure && figure->fillsRectangle()) {
        turn(figure->angle);
    } else if (figure && mirrors && figure->kind >= Figure::Kind::SquareBracket) {
        std::ranges::reverse(figure->points);
    } else if (auto* arrow = object.as<Arrow>(); arrow && mirrors) {
        mirrorHead(arrow->head);
    } else if (auto* curve = object.as<CurvedArrow>(); curve && mirrors) {
        mirrorHead(curve->head);
        mirrorHead(curve->tailHead);
    }
}

void moveObject(PageObject& object, Point shift) {
    for (Point* handle : handlesOf(object)) {
        *handle += shift;
    }
    if (auto* foreign = object.as<ForeignObject>()) {
        foreign->box = foreign->box.moved(shift);
    }
}

void movePage(Document& document, Point shift) {
    for (AtomIndex atom = 0; atom < document.molecule.atomCount(); ++atom) {
        document.molecule.atom(atom).position += shift;
    }
    for (PageObject& object : document.objects) {
        moveObject(object, shift);
    }
    for (Stroke& stroke : document.ink) {
        for (InkPoint& point : stroke) {
            point.position += shift;
        }
    }
}

AtomIndex appendPage(Document& document, const Document& other) {
    const auto regroup = [shift = unusedGroupId(document) - 1](int& id) {
        id += id != 0 ? shift : 0;
    };
    const AtomIndex first = document.molecule.append(other.molecule);
    for (AtomIndex atom = first; atom < document.molecule.atomCount(); ++atom) {
        regroup(document.molecule.atom(atom).marks.edit().groupId);
    }
    for (const PageObject& object : other.objects) {
        regroup(document.objects.emplace_back(object).groupId);
    }
    document.ink.insert(document.ink.end(), other.ink.begin(), other.ink.end());
    return first;
}

int unusedGroupId(const Document& document) {
    int highest = 0;
    for (const Atom& atom : document.molecule.atoms()) {
        highest = std::max(highest, atom.marks->groupId);
    }
    for (const PageObject& object : document.objects) {
        highest = std::max(highest, object.groupId);
    }
    return highest + 1;
}

} // namespace locant
