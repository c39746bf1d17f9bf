// The tools that put arrows, signs and shapes on the page.

#include "canvas/page_icons.h"
#include "canvas/tools/choice_tool.h"
#include "canvas/tools/page_tools.h"
#include "edit/marks.h"
#include "edit/objects.h"

namespace locant {
namespace {

// In bond lengths.
constexpr double usualArrowLength = 3;
constexpr double shortestDrag = 0.2;

/// The object of this type on which the gesture is a click, or null.
template <typename Body>
Body* clicked(Document& page, const PageGesture& gesture) {
    return gesture.isDrag() || gesture.item.objects.empty()
               ? nullptr
               : page.objects[gesture.item.objects.front()].as<Body>();
}

bool isLongDrag(const PageGesture& gesture) {
    return distance(gesture.start.position, gesture.end.position) > shortestDrag;
}

/// At a round angle unless Shift is held. A click gives the usual length, to the right.
Point endOfLine(const PageGesture& gesture) {
    const Point start = gesture.start.position;
    if (!isLongDrag(gesture)) {
        return start + Point{usualArrowLength, 0};
    }
    return gesture.end.modifiers.testFlag(Qt::ShiftModifier)
               ? gesture.end.position
               : edit::snappedEnd(start, gesture.end.position);
}

ToolChoice arrowChoice(const QString& name, const Arrow& pattern) {
    return {name, icons::arrow(pattern),
            Tool::tr("Drag from tail to tip; Shift frees the angle. Click an arrow to change its "
                     "kind, and again to turn it round."),
            [pattern](Document& page, const PageGesture& gesture) {
                Arrow arrow = pattern;
                Arrow* old = clicked<Arrow>(page, gesture);
                arrow.tail = old ? old->tail : gesture.start.position;
                arrow.tip = old ? old->tip : endOfLine(gesture);
                if (!old) {
                    return edit::addObject(page, {.body = arrow});
                }
                if (arrow == *old) {
                    std::swap(arrow.tail, arrow.tip);
                }
                *old = arrow;
                return gesture.item;
            }};
}

ToolChoice curveChoice(const QString& name, ArrowHead head) {
    return {name, icons::curvedArrow(head),
            Tool::tr("Drag from the electrons to where they go, then pull the handles. Click a "
                     "curved arrow to bend it the other way."),
            [head](Document& page, const PageGesture& gesture) {
                CurvedArrow* old = clicked<CurvedArrow>(page, gesture);
                if (old && (old->head == ArrowHead::Full) == (head == ArrowHead::Full)) {
                    edit::bendOtherWay(*old);
                    return gesture.item;
                }
                const Point from = gesture.start.position;
                const Point to = isLongDrag(gesture) ? gesture.end.position : from + Point{1.5, 0};
                CurvedArrow curve =
                    old ? *old : edit::pushElectrons(page.molecule, from, to, gesture.reach);
                // A fishhook has its barb on the outside of the bend.
                const std::vector<Point>& points = curve.points;
                const bool bulgesRight = cross(points.back() - points.front(),
                                               points[points.size() / 2] - points.front()) > 0;
                curve.head = head != ArrowHead::Full && bulgesRight ? ArrowHead::HalfRight : head;
                if (old) {
                    *old = curve;
                    return gesture.item;
                }
                return edit::addObject(page, {.body = curve});
            }};
}

ToolChoice electronsChoice(const QString& name, Electrons::Kind kind) {
    const bool isPair = kind == Electrons::Kind::Pair;
    return {name, icons::electrons(kind),
            isPair ? Tool::tr("Click an atom for one more lone pair, or click anywhere else.")
                   : Tool::tr("Click where the sign is to stand. It changes no atom."),
            [kind, isPair](Document& page, const PageGesture& gesture) {
                const Point place = gesture.end.position;
                if (isPair && gesture.start.target.isAtom() && !gesture.isDrag()) {
                    edit::cycleLonePairs(page.molecule, gesture.start.target.atom);
                    return Selection{};
                }
                Electrons electrons{.position = place, .kind = kind};
                // A pair lies across the line to its atom.
                if (const AtomIndex atom = edit::atomNear(page.molecule, place, 1);
                    isPair && atom != noAtom) {
                    electrons.angle =
                        angleOf(perpendicular(place - page.molecule.atom(atom).position));
                }
                edit::addObject(page, {.body = electrons});
                return Selection{};
            }};
}

ToolChoice shapeChoice(const QString& name, const Figure& pattern) {
    return {name, icons::figure(pattern),
            pattern.fillsRectangle()
                ? Tool::tr("Drag from corner to corner; Shift makes a square or a circle.")
                : Tool::tr("Drag from end to end; Shift frees the angle."),
            [pattern](Document& page, const PageGesture& gesture) {
                const Point start = gesture.start.position;
                Point size = isLongDrag(gesture) ? gesture.end.position - start : Point{3, 2};
                if (gesture.end.modifiers.testFlag(Qt::ShiftModifier)) {
                    const double side = std::max(std::abs(size.x), std::abs(size.y));
                    size = {std::copysign(side, size.x), std::copysign(side, size.y)};
                }
                Figure figure = pattern;
                figure.points = {start,
                                 figure.fillsRectangle() ? start + size : endOfLine(gesture)};
                return edit::addObject(page, {.body = figure});
            }};
}

} // namespace

Tool* arrowTool(Canvas& canvas) {
    return new ChoiceTool(
        canvas, {.id = "arrow", .name = Tool::tr("Arrow"), .shortcut = Tool::tr("Shift+A")},
        {arrowChoice(Tool::tr("Reaction Arrow"), {}),
         arrowChoice(Tool::tr("Equilibrium Arrow"), {.kind = ArrowKind::Equilibrium}),
         arrowChoice(Tool::tr("Resonance Arrow"), {.kind = ArrowKind::Resonance}),
         arrowChoice(Tool::tr("Retrosynthetic Arrow"), {.kind = ArrowKind::Retrosynthetic}),
         arrowChoice(Tool::tr("Crossed Arrow"), {.kind = ArrowKind::Crossed}),
         arrowChoice(Tool::tr("Dashed Arrow"), {.line = LinePattern::Dashed})});
}

Tool* curvedArrowTool(Canvas& canvas) {
    return new ChoiceTool(
        canvas, {.id = "curved-arrow", .name = Tool::tr("Curved Arrow"), .shortcut = Qt::Key_U},
        {curveChoice(Tool::tr("Electron Pair Arrow"), ArrowHead::Full),
         curveChoice(Tool::tr("Fishhook Arrow"), ArrowHead::HalfLeft)});
}

Tool* symbolTool(Canvas& canvas) {
    using Kind = Electrons::Kind;
    return new ChoiceTool(
        canvas,
        {.id = "symbol",
         .name = Tool::tr("Plus Sign and Electrons"),
         .shortcut = Tool::tr("Shift+P")},
        {{Tool::tr("Plus Sign"), icons::plusSign(), Tool::tr("Click between two structures."),
          [](Document& page, const PageGesture& gesture) {
              edit::addObject(page, {.body = PlusSign{gesture.end.position}});
              return Selection{};
          }},
         electronsChoice(Tool::tr("Lone Pair"), Kind::Pair),
         electronsChoice(Tool::tr("Single Electron"), Kind::Single),
         electronsChoice(Tool::tr("Circled Plus"), Kind::CircledPlus),
         electronsChoice(Tool::tr("Circled Minus"), Kind::CircledMinus),
         electronsChoice(Tool::tr("Radical Cation"), Kind::RadicalCation),
         electronsChoice(Tool::tr("Radical Anion"), Kind::RadicalAnion)});
}

Tool* shapeTool(Canvas& canvas) {
    using Kind = Figure::Kind;
    return new ChoiceTool(
        canvas, {.id = "shape", .name = Tool::tr("Shape"), .shortcut = Tool::tr("Shift+S")},
        {shapeChoice(Tool::tr("Box"), {.kind = Kind::Rectangle}),
         shapeChoice(Tool::tr("Rounded Box"), {.kind = Kind::RoundedRectangle}),
         shapeChoice(Tool::tr("Dashed Box"),
                     {.kind = Kind::Rectangle, .line = LinePattern::Dashed}),
         shapeChoice(Tool::tr("Oval"), {.kind = Kind::Oval}), shapeChoice(Tool::tr("Line"), {}),
         shapeChoice(Tool::tr("Dashed Line"), {.line = LinePattern::Dashed}),
         shapeChoice(Tool::tr("Bold Line"), {.line = LinePattern::Bold})});
}

} // namespace locant
