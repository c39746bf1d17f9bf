#include "canvas/tools/atom_tool.h"

#include "canvas/canvas.h"
#include "canvas/icons.h"
#include "canvas/names.h"
#include "canvas/pickers/periodic_table.h"
#include "canvas/pickers/picker.h"
#include "edit/atoms.h"

namespace locant {

AtomTool::AtomTool(Canvas& canvas, ToolInfo info) : EditTool(canvas, std::move(info)) {}

AtomTool::AtomTool(Canvas& canvas, Element element)
    : EditTool(canvas, {.id = elementSymbol(element),
                        .name = elementTitle(element),
                        .icon = icons::letters(elementSymbol(element)),
                        .shortcut = elementSymbol(element)}) {
    setElement(element);
}

void AtomTool::edit(Molecule& molecule, const Gesture& gesture) {
    if (gesture.start.target.isBond()) {
        return;
    }
    AtomIndex atom = startAtom(molecule, gesture);
    if (gesture.isDrag() && gesture.start.target.isAtom() && gesture.end.target.atom != atom) {
        const AtomIndex from = std::exchange(atom, draggedEnd(molecule, atom, gesture.end));
        if (molecule.bondBetween(from, atom) == noBond) {
            edit::drawBond(molecule, from, atom);
        }
    }
    edit::setLabel(molecule, atom, label_);
}

void AtomTool::setLabel(const QString& text, AtomLabel label) {
    label_ = std::move(label);
    ToolInfo next = info();
    next.hint = tr("Click an atom or empty space to put %1 there, or drag from an atom to add it.")
                    .arg(text);
    setInfo(next);
}

void AtomTool::setElement(Element element) {
    setLabel(elementSymbol(element), edit::labelFor({.element = element}));
}

ElementTool::ElementTool(Canvas& canvas)
    : AtomTool(canvas, {.id = "element",
                        .name = tr("Periodic Table"),
                        .icon = icons::periodicTable(),
                        .shortcut = Qt::Key_M}) {
    setElement(Element::Cl);
}

Picker* ElementTool::picker() {
    if (!picker_) {
        picker_ = new Picker(info().name, canvas());
        addPeriodicTable(*picker_, [this](Element element) { setElement(element); });
    }
    return picker_;
}

GroupTool::GroupTool(Canvas& canvas)
    : AtomTool(canvas, {.id = "group",
                        .name = tr("Abbreviations"),
                        .icon = icons::abbreviations(),
                        .shortcut = Qt::Key_G}) {
    setGroup("Ph");
}

Picker* GroupTool::picker() {
    if (!picker_) {
        constexpr int columns = 10;
        picker_ = new Picker(info().name, canvas());
        picker_->addPage();
        int place = 0;
        for (const std::string& label : knownGroups()) {
            picker_->addChoice(groupTitle(label), place / columns, place % columns,
                               [this, label] { setGroup(label); });
            ++place;
        }
    }
    return picker_;
}

void GroupTool::setGroup(const std::string& label) {
    setLabel(groupTitle(label), readAtomLabel(label).value());
}

} // namespace locant
