#include "canvas/pen/doubts.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "edit/atoms.h"
#include "ink/recogniser.h"

#include <QMenu>
#include <QPainter>

namespace locant {

void Doubts::replaceRecent(const ink::Recognition& found) {
    std::erase_if(doubts_, [](const Doubt& doubt) { return doubt.isRecent; });
    for (const ink::DoubtfulLabel& label : found.doubtful) {
        doubts_.push_back({found.molecule.atom(label.atom),
                           edit::labelText(found.molecule, label.atom), label.readings});
    }
}

void Doubts::settle() {
    std::erase_if(doubts_, [this](const Doubt& doubt) { return atomOf(doubt) == noAtom; });
    for (Doubt& doubt : doubts_) {
        doubt.isRecent = false;
    }
}

AtomIndex Doubts::atomOf(const Doubt& doubt) const {
    const Molecule& molecule = canvas_.document().molecule();
    const auto same = std::ranges::find(molecule.atoms(), doubt.atom);
    const auto atom = static_cast<AtomIndex>(same - molecule.atoms().begin());
    return atom < molecule.atomCount() && edit::labelText(molecule, atom) == doubt.label ? atom
                                                                                         : noAtom;
}

bool Doubts::anyShown() const {
    return std::ranges::any_of(doubts_,
                               [this](const Doubt& doubt) { return atomOf(doubt) != noAtom; });
}

void Doubts::paint(QPainter& painter) const {
    painter.save();
    QPen pen = screenPen(painter, faultColour(canvas_.theme()), 2);
    pen.setStyle(Qt::DotLine);
    painter.setPen(pen);
    for (const Doubt& doubt : doubts_) {
        if (const AtomIndex atom = atomOf(doubt); atom != noAtom) {
            const QRectF halo = haloOf(canvas_.diagram(), canvas_.document().molecule(), atom);
            painter.drawLine(halo.bottomLeft(), halo.bottomRight());
        }
    }
    painter.restore();
}

void Doubts::offerReadings(AtomIndex atom) {
    const auto found =
        std::ranges::find_if(doubts_, [&](const Doubt& doubt) { return atomOf(doubt) == atom; });
    if (found == doubts_.end()) {
        return;
    }
    auto* menu = new QMenu(&canvas_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const std::string& reading : found->readings) {
        QAction* action =
            menu->addAction(QString::fromStdString(reading), &canvas_,
                            [this, doubt = *found, reading] { choose(doubt, reading); });
        action->setCheckable(true);
        action->setChecked(reading == found->readings.front());
    }
    menu->addSeparator();
    menu->addAction(Canvas::tr("Type a Label…"), &canvas_, [this, doubt = *found] {
        if (const AtomIndex still = atomOf(doubt); still != noAtom) {
            canvas_.editLabel(still);
        }
    });
    const QPointF below = canvas_.viewport().toWidget(found->atom.position + Point{-0.3, 0.4});
    menu->popup(canvas_.mapToGlobal(below.toPoint()));
}

void Doubts::choose(const Doubt& doubt, const std::string& reading) {
    const AtomIndex atom = atomOf(doubt);
    const std::optional<AtomLabel> label = readAtomLabel(reading);
    if (atom == noAtom || !label) {
        return;
    }
    if (reading == doubt.readings.front()) {
        std::erase_if(doubts_, [&](const Doubt& other) { return other.atom == doubt.atom; });
        canvas_.update();
        return;
    }
    canvas_.document().edit(Canvas::tr("Correct Label"),
                            [&](Molecule& molecule) { applyAtomLabel(molecule, atom, *label); });
}

} // namespace locant
