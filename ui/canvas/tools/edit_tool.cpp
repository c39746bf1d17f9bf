#include "canvas/tools/edit_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "edit/bonds.h"
#include "edit/room.h"

namespace locant {

void EditTool::press(const PointerEvent& event) {
    start_ = event;
    document().select({});
    drag(event);
}

void EditTool::drag(const PointerEvent& event) {
    canvas().setPreview(outcome(gestureTo(event)));
}

void EditTool::release(const PointerEvent& event) {
    document().apply(info().name, outcome(gestureTo(event)));
}

Document EditTool::outcome(const Gesture& gesture) {
    Document next = document().document();
    next.molecule.hasLayout = true;
    edit(next.molecule, gesture);
    return next;
}

Gesture EditTool::gestureTo(const PointerEvent& event) const {
    return {start_, event.dragged ? event : start_};
}

AtomIndex startAtom(Molecule& molecule, const Gesture& gesture) {
    const Target target = gesture.start.target;
    return target.isAtom() ? target.atom : edit::atomAt(molecule, gesture.start.position);
}

AtomIndex draggedEnd(Molecule& molecule, AtomIndex from, const PointerEvent& pointer) {
    if (pointer.target.isAtom() && pointer.target.atom != from) {
        return pointer.target.atom;
    }
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        return edit::atomAt(molecule, pointer.position);
    }
    const Point origin = molecule.atom(from).position;
    return edit::atomAt(molecule,
                        origin + direction(edit::snappedAngle(molecule, from, pointer.position)));
}

} // namespace locant
