// The menu of the other readings of a doubt.

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/pen/doubts.h"
#include "edit/atoms.h"

#include <QMenu>

#include <algorithm>
#include <array>

namespace locant {
namespace {

/// A menu would take the ampersand of a label for a mnemonic.
QString asMenuText(const std::string& text) {
    return QString::fromStdString(text).replace('&', "&&");
}

QString nameOfReading(const BondReading& reading, const BondReading& first) {
    const std::array orders{Doubts::tr("Dative Bond"), Doubts::tr("Single Bond"),
                            Doubts::tr("Double Bond"), Doubts::tr("Triple Bond")};
    const std::array wedges{QString(), Doubts::tr("Wedge"), Doubts::tr("Hashed Wedge"),
                            Doubts::tr("Wavy Bond")};
    if (!reading.order || reading.wedge == Wedge::None) {
        return reading.order ? orders[static_cast<int>(*reading.order)] : Doubts::tr("No Bond");
    }
    const QString& name = wedges[static_cast<int>(reading.wedge)];
    return reading.reversed != first.reversed && first.wedge != Wedge::None
               ? Doubts::tr("%1, Turned Round").arg(name)
               : name;
}

void applyReading(Molecule& molecule, const Doubt& doubt, const BondReading& reading) {
    const BondIndex former = molecule.bondBetween(doubt.atom, doubt.other);
    for (const AtomIndex atom : {doubt.atom, doubt.other}) {
        edit::releaseHydrogens(molecule.atom(atom));
    }
    if (reading.order) {
        Bond& bond =
            molecule.bond(former != noBond ? former : molecule.addBond(doubt.atom, doubt.other));
        bond.order = *reading.order;
        bond.wedge = reading.wedge;
        if (bond.begin != (reading.reversed ? doubt.other : doubt.atom)) {
            std::swap(bond.begin, bond.end);
        }
    } else if (former != noBond) {
        molecule.removeBonds({former});
        // A corner is nothing without its bonds.
        std::vector<AtomIndex> bare{doubt.atom, doubt.other};
        std::erase_if(bare, [&](AtomIndex atom) {
            return molecule.degree(atom) > 0 || !edit::isPlainCarbon(molecule.atom(atom));
        });
        molecule.removeAtoms(bare);
    }
}

void closeGap(Molecule& molecule, const Doubt& doubt) {
    std::vector<Bond> moved;
    for (const Neighbour& next : molecule.neighbours(doubt.atom)) {
        if (next.atom != doubt.other && molecule.bondBetween(next.atom, doubt.other) == noBond) {
            Bond& bond = moved.emplace_back(molecule.bond(next.bond));
            (bond.begin == doubt.atom ? bond.begin : bond.end) = doubt.other;
        }
    }
    for (const Bond& bond : moved) {
        molecule.addBond(bond);
    }
    edit::releaseHydrogens(molecule.atom(doubt.other));
    molecule.removeAtoms({doubt.atom});
}

} // namespace

void Doubts::openMenu(const Doubt& doubt) {
    auto* menu = new QMenu(&canvas_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (doubt.kind == Doubt::Kind::Label) {
        addLabels(*menu, doubt);
    } else if (doubt.kind == Doubt::Kind::Bond) {
        addBonds(*menu, doubt);
    } else {
        addGap(*menu, doubt);
    }
    if (!doubt.fault.empty()) {
        menu->addSeparator();
        menu->addAction(tr("Marked because %1").arg(asMenuText(doubt.fault)))->setEnabled(false);
    }
    const Molecule& molecule = canvas_.document().molecule();
    const Point place = molecule.atom(doubt.atom).position;
    const Point other = doubt.other == noAtom ? place : molecule.atom(doubt.other).position;
    const QPointF below = canvas_.viewport().toWidget((place + other) / 2 + Point{-0.3, 0.4});
    menu->popup(canvas_.mapToGlobal(below.toPoint()));
}

/// The choices name atoms by index, so they lapse with any change to the document.
void Doubts::addChoice(QMenu& menu, const QString& text, std::function<void()> choose) {
    menu.addAction(text, this,
                   [this, revision = canvas_.document().revision(), choose = std::move(choose)] {
                       if (revision == canvas_.document().revision()) {
                           choose();
                       }
                   });
}

void Doubts::addConfirmation(QMenu& menu, const QString& text, const Doubt& doubt) {
    addChoice(menu, text, [this, doubt] {
        std::erase_if(marks_, [&](const Mark& mark) { return locate(mark) == doubt; });
        emit changed();
    });
    menu.actions().back()->setCheckable(true);
    menu.actions().back()->setChecked(true);
}

void Doubts::addLabels(QMenu& menu, const Doubt& doubt) {
    const std::vector<Rereading> rereadings =
        rereader_ ? rereader_(doubt.atom) : std::vector<Rereading>{};
    const auto nameOfLabel = [](const std::string& label) {
        return label.empty() ? tr("No Label") : asMenuText(label);
    };
    for (const std::string& label : doubt.labels) {
        const auto again = std::ranges::find(rereadings, label, &Rereading::label);
        if (label == doubt.labels.front()) {
            addConfirmation(menu, nameOfLabel(label), doubt);
        } else if (again != rereadings.end() && !label.empty()) {
            addChoice(menu, nameOfLabel(label), again->choose);
        } else {
            addChoice(menu, nameOfLabel(label), [this, atom = doubt.atom, label] {
                canvas_.document().edit(tr("Correct Label"), [&](Molecule& molecule) {
                    edit::typeLabel(molecule, atom, label.empty() ? "C" : label);
                });
            });
        }
    }
    std::vector<std::string> listed = doubt.labels;
    std::erase(listed, std::string());
    for (const Rereading& other : rereadings) {
        if (std::ranges::count(listed, other.label) == 0) {
            listed.push_back(other.label);
            addChoice(menu, other.label.empty() ? tr("Bonds") : asMenuText(other.label),
                      other.choose);
        }
    }
    menu.addSeparator();
    addChoice(menu, tr("Type a Label…"), [this, atom = doubt.atom] { canvas_.editLabel(atom); });
}

void Doubts::addBonds(QMenu& menu, const Doubt& doubt) {
    for (const BondReading& reading : doubt.bonds) {
        const QString name = nameOfReading(reading, doubt.bonds.front());
        if (reading == doubt.bonds.front()) {
            addConfirmation(menu, name, doubt);
            continue;
        }
        addChoice(menu, name, [this, doubt, reading] {
            canvas_.document().edit(tr("Correct Bond"), [&](Molecule& molecule) {
                applyReading(molecule, doubt, reading);
            });
        });
    }
}

void Doubts::addGap(QMenu& menu, const Doubt& doubt) {
    addConfirmation(menu, tr("Two Atoms"), doubt);
    addChoice(menu, tr("One Atom"), [this, doubt] {
        canvas_.document().edit(tr("Close Gap"),
                                [&](Molecule& molecule) { closeGap(molecule, doubt); });
    });
}

} // namespace locant
