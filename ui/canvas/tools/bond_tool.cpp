#include "canvas/tools/bond_tool.h"

#include "canvas/icons.h"

namespace locant {

BondTool::BondTool(Canvas& canvas, const NamedBond& bond)
    : EditTool(canvas,
               {.id = bond.id,
                .name = bond.title,
                .hint = bond.kind.wedge == Wedge::None
                            ? tr("Click an atom to sprout a bond, or a bond to change it. Drag to "
                                 "aim; Shift frees the length and angle.")
                            : tr("Drag from the stereocentre, or click a bond. A second click "
                                 "turns the bond round."),
                .icon = icons::bond(bond.kind),
                // H is hydrogen's.
                .shortcut = bond.kind.wedge == Wedge::Hashed ? tr("Shift+W") : QString(bond.key)}),
      kind_(bond.kind) {}

void BondTool::edit(Molecule& molecule, const Gesture& gesture) {
    drawBondBy(molecule, gesture, kind_);
}

void drawBondBy(Molecule& molecule, const Gesture& gesture, edit::BondKind kind) {
    if (gesture.start.target.isBond()) {
        edit::overdrawBond(molecule, gesture.start.target.bond, kind);
        return;
    }
    const AtomIndex from = startAtom(molecule, gesture);
    if (gesture.isDrag() && gesture.end.target.atom != from) {
        edit::drawBond(molecule, from, draggedEnd(molecule, from, gesture.end), kind);
    } else {
        edit::sprout(molecule, from, kind);
    }
}

} // namespace locant
