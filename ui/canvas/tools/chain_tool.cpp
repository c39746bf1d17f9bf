#include "canvas/tools/chain_tool.h"

#include "canvas/canvas.h"
#include "canvas/icons.h"
#include "canvas/marks.h"
#include "edit/bonds.h"

namespace locant {

ChainTool::ChainTool(Canvas& canvas)
    : EditTool(canvas, {.id = "chain",
                        .name = tr("Chain"),
                        .hint = tr("Drag from an atom or from empty space to draw a zigzag."),
                        .icon = icons::chain(),
                        .shortcut = Qt::Key_X}) {}

void ChainTool::release(const PointerEvent& event) {
    EditTool::release(event);
    cancel();
}

void ChainTool::paint(QPainter& painter) const {
    if (bonds_ > 0) {
        paintCallout(painter, tip_ + Point{0, 0.4}, QString::number(bonds_),
                     pointerColour(canvas().palette()));
    }
}

void ChainTool::edit(Molecule& molecule, const Gesture& gesture) {
    if (gesture.start.target.isBond()) {
        return;
    }
    const AtomIndex start = startAtom(molecule, gesture);
    if (gesture.isDrag()) {
        tip_ = gesture.end.position;
        bonds_ = edit::drawChain(molecule, start, tip_);
        canvas().update();
    } else {
        edit::sprout(molecule, start);
    }
}

} // namespace locant
