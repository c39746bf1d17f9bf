#include "canvas/pen/doubts.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "edit/atoms.h"
#include "ink/recogniser.h"

#include <QPainter>

#include <algorithm>

namespace locant {
namespace {

/// Of the ring round a doubtful bond or corner, in bonds.
constexpr double doubtRadius = 0.27;

AtomIndex atomExactlyAt(const Molecule& molecule, Point place) {
    const auto found = std::ranges::find(molecule.atoms(), place, &Atom::position);
    return found == molecule.atoms().end()
               ? noAtom
               : static_cast<AtomIndex>(found - molecule.atoms().begin());
}

std::string lookOf(const Molecule& molecule, const Doubt& doubt) {
    if (doubt.kind == Doubt::Kind::Label) {
        return edit::labelText(molecule, doubt.atom);
    }
    const BondIndex index = molecule.bondBetween(doubt.atom, doubt.other);
    if (index == noBond) {
        return {};
    }
    const Bond& bond = molecule.bond(index);
    return std::to_string(bond.valence()) + std::to_string(static_cast<int>(bond.wedge)) +
           (bond.wedge != Wedge::None && bond.begin != doubt.atom ? "<" : ">");
}

/// Whether the two differ at most in where their atoms stand.
bool onlyMoved(const Molecule& before, const Molecule& after) {
    const auto endsOf = [](const Bond& bond) { return std::pair(bond.begin, bond.end); };
    return std::ranges::equal(before.atoms(), after.atoms(), {}, &Atom::element, &Atom::element) &&
           std::ranges::is_permutation(
               before.bonds(), after.bonds(), [&](const Bond& a, const Bond& b) {
                   return endsOf(a) == endsOf(b) || endsOf(a) == std::pair(b.end, b.begin);
               });
}

QRectF areaOfDoubt(const Canvas& canvas, const Doubt& doubt) {
    const Molecule& molecule = canvas.document().molecule();
    const Point place = molecule.atom(doubt.atom).position;
    const Point other = doubt.other == noAtom ? place : molecule.atom(doubt.other).position;
    const double radius =
        doubt.kind == Doubt::Kind::Gap ? doubtRadius + distance(place, other) / 3 : doubtRadius;
    const QRectF ring(toQt((place + other) / 2 - Point{radius, radius}),
                      QSizeF(2 * radius, 2 * radius));
    return doubt.kind == Doubt::Kind::Label ? ring | haloOf(canvas.diagram(), molecule, doubt.atom)
                                            : ring;
}

} // namespace

Doubts::Doubts(Canvas& canvas) : QObject(&canvas), canvas_(canvas) {
    connect(&canvas.document(), &EditorDocument::changed, this, &Doubts::followDocument);
    connect(&canvas.document(), &EditorDocument::wasReset, this, &Doubts::clear);
    connect(this, &Doubts::changed, &canvas, qOverload<>(&QWidget::update));
}

void Doubts::mark(const std::vector<Doubt>& doubts, AtomIndex firstAtom) {
    add(canvas_.document().molecule(), doubts, firstAtom, false);
}

void Doubts::replaceRecent(const ink::Recognition& found) {
    std::erase_if(marks_, [](const Mark& mark) { return mark.isRecent; });
    add(found.molecule, found.doubts, 0, true);
}

void Doubts::settle() {
    for (Mark& mark : marks_) {
        mark.isRecent = false;
    }
}

void Doubts::clear() {
    marks_.clear();
    emit changed();
}

void Doubts::add(const Molecule& molecule, const std::vector<Doubt>& doubts, AtomIndex firstAtom,
                 bool isRecent) {
    for (Doubt doubt : doubts) {
        const bool isPair = doubt.kind != Doubt::Kind::Label;
        doubt.other = isPair ? doubt.other + firstAtom : doubt.atom + firstAtom;
        doubt.atom += firstAtom;
        if (std::min(doubt.atom, doubt.other) >= 0 &&
            std::max(doubt.atom, doubt.other) < molecule.atomCount()) {
            marks_.push_back({doubt, isRecent, molecule.atom(doubt.atom).position,
                              molecule.atom(doubt.other).position, lookOf(molecule, doubt)});
        }
    }
    former_ = marks_.empty() ? Molecule{} : molecule;
    emit changed();
}

void Doubts::setRereader(std::function<std::vector<Rereading>(AtomIndex)> rereader) {
    rereader_ = std::move(rereader);
}

std::optional<Doubt> Doubts::locate(const Mark& mark) const {
    const Molecule& molecule = canvas_.document().molecule();
    Doubt doubt = mark.doubt;
    doubt.atom = atomExactlyAt(molecule, mark.place);
    const AtomIndex other = atomExactlyAt(molecule, mark.otherPlace);
    doubt.other = doubt.kind == Doubt::Kind::Label ? noAtom : other;
    const bool isThere = doubt.atom != noAtom && other != noAtom && doubt.atom != doubt.other;
    return isThere && lookOf(molecule, doubt) == mark.look ? std::optional(doubt) : std::nullopt;
}

std::vector<Doubt> Doubts::shown() const {
    std::vector<Doubt> doubts;
    for (const Mark& mark : marks_) {
        // A picture that is read twice marks its places twice.
        if (std::optional<Doubt> doubt = locate(mark);
            doubt && std::ranges::count(doubts, *doubt) == 0) {
            doubts.push_back(*std::move(doubt));
        }
    }
    return doubts;
}

void Doubts::followDocument() {
    if (marks_.empty()) {
        return;
    }
    const Molecule& molecule = canvas_.document().molecule();
    if (onlyMoved(former_, molecule)) {
        for (Mark& mark : marks_) {
            for (Point* place : {&mark.place, &mark.otherPlace}) {
                const AtomIndex atom = atomExactlyAt(former_, *place);
                *place = atom == noAtom ? *place : molecule.atom(atom).position;
            }
        }
    }
    former_ = molecule;
}

void Doubts::paint(QPainter& painter) const {
    painter.save();
    const QColor colour = highlightColour(canvas_.theme());
    QPen pen = screenPen(painter, colour, 1.5);
    pen.setStyle(Qt::DotLine);
    painter.setPen(pen);
    painter.setBrush(translucent(colour, 0.14));
    for (const Doubt& doubt : shown()) {
        const QRectF area = areaOfDoubt(canvas_, doubt);
        painter.drawRoundedRect(area, area.height() / 2, area.height() / 2);
    }
    painter.restore();
}

bool Doubts::offerAt(Point place) {
    std::vector<Doubt> doubts = shown();
    const Target target = canvas_.targetAt(place);
    std::erase_if(doubts, [&](const Doubt& doubt) {
        const bool isAtom = doubt.kind != Doubt::Kind::Bond && target.isAtom() &&
                            (target.atom == doubt.atom || target.atom == doubt.other);
        return !isAtom && !areaOfDoubt(canvas_, doubt).contains(toQt(place));
    });
    if (doubts.empty()) {
        return false;
    }
    openMenu(std::ranges::min(doubts, {}, [&](const Doubt& doubt) {
        return QLineF(areaOfDoubt(canvas_, doubt).center(), toQt(place)).length();
    }));
    return true;
}

void Doubts::offerReadings(AtomIndex atom) {
    const std::vector<Doubt> doubts = shown();
    const auto found = std::ranges::find_if(doubts, [&](const Doubt& doubt) {
        return doubt.kind == Doubt::Kind::Label && doubt.atom == atom;
    });
    if (found != doubts.end()) {
        openMenu(*found);
    } else if (rereader_ && !rereader_(atom).empty()) {
        openMenu({.atom = atom});
    }
}

} // namespace locant
