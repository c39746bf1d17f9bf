#include "diagram/diagram.h"
#include "diagram/label_text.h"
#include "diagram/object_marks.h"
#include "diagram/page_style.h"
#include "molecule/brackets.h"

#include <algorithm>

namespace locant {
namespace {

/// Sets the text just outside the bracket, at its end `corner`.
void addBracketText(Marks& marks, const QString& text, const BracketLine& line, Point corner,
                    const Typeface& typeface, bool italic) {
    if (text.isEmpty()) {
        return;
    }
    Lettering lettering = typeface.set(text, 0.85, italic);
    const Point outwards = -perpendicular(unit(line.to - line.from));
    const QSizeF half = lettering.box().size() / 2;
    constexpr double gap = 0.12;
    lettering.centreOn(
        corner + Point{outwards.x * (half.width() + gap), outwards.y * (half.height() + gap)});
    marks.letters.push_back(std::move(lettering));
}

QString headTextOf(const AtomGroup& group) {
    const QString repeat = group.repeat == AtomGroup::Repeat::HeadToHead ? "hh" : "";
    return group.charge != 0 ? chargeText(group.charge) : repeat;
}

} // namespace

void markBracket(Marks& marks, Point from, Point to, AtomGroup::Outline outline) {
    const Point along = to - from;
    const Point tip = perpendicular(unit(along)) * std::clamp(length(along) * 0.07, 0.17, 0.35);
    if (outline == AtomGroup::Outline::Square) {
        marks.lines.push_back(
            {QPolygonF({toQt(from + tip), toQt(from), toQt(to), toQt(to + tip)})});
        return;
    }
    QPainterPath& path = marks.curves.emplace_back(toQt(from + tip));
    if (outline == AtomGroup::Outline::Round) {
        path.cubicTo(toQt(from + along * 0.25 - tip / 3), toQt(to - along * 0.25 - tip / 3),
                     toQt(to + tip));
        return;
    }
    const Point middle = (from + to) / 2;
    const Point bend = unit(along) * std::min(length(tip), length(along) / 4);
    path.quadTo(toQt(from), toQt(from + bend));
    path.lineTo(toQt(middle - bend));
    path.quadTo(toQt(middle), toQt(middle - tip));
    path.quadTo(toQt(middle), toQt(middle + bend));
    path.lineTo(toQt(to - bend));
    path.quadTo(toQt(to), toQt(to + tip));
}

void markBrackets(Marks& marks, const Molecule& molecule, const Typeface& typeface) {
    for (const AtomGroup& group : molecule.groups) {
        const std::vector<BracketLine> lines = bracketsOf(molecule, group);
        if (lines.empty()) {
            continue;
        }
        Marks own{.lineWidth = marks.lineWidth};
        for (const BracketLine& line : lines) {
            markBracket(own, line.from, line.to, group.outline);
        }
        const BracketLine& last = lines.back();
        const bool downwards = last.to.y + last.to.x / 10 > last.from.y + last.from.x / 10;
        const QString foot = QString::fromStdString(subscriptOf(group));
        const bool variable =
            foot.size() == 1 && foot[0].isLower() && group.kind == AtomGroup::Kind::RepeatUnit;
        addBracketText(own, foot, last, downwards ? last.to : last.from, typeface, variable);
        addBracketText(own, headTextOf(group), last, downwards ? last.from : last.to, typeface,
                       false);
        addMarks(marks, std::move(own), toQt(group.colour));
    }
}

} // namespace locant
