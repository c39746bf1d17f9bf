#include "canvas/tools/ring_tool.h"

#include "canvas/canvas.h"
#include "edit/fragments.h"
#include "edit/room.h"

namespace locant {

RingTool::RingTool(Canvas& canvas, ToolInfo info, Molecule fragment)
    : EditTool(canvas, {}), fragment_(std::move(fragment)) {
    info.hint = tr("Click a bond to fuse, or an atom to attach or make a spiro ring; Shift joins "
                   "by a new bond. Drag to turn.");
    setInfo(std::move(info));
}

void RingTool::hover(const PointerEvent& event) {
    canvas().setPreview(outcome({event, event}), true);
}

void RingTool::edit(Molecule& molecule, const Gesture& gesture) {
    if (fragment_.empty()) {
        return;
    }
    const Target target = gesture.start.target;
    const Point pointer = gesture.end.position;
    if (target.isBond()) {
        edit::fuseFragment(molecule, fragment_, target.bond,
                           gesture.isDrag() ? std::optional(pointer) : std::nullopt);
    } else if (target.isAtom()) {
        const bool byNewBond = gesture.end.modifiers.testFlag(Qt::ShiftModifier);
        const bool aimed = gesture.isDrag() && gesture.end.target != target;
        edit::attachFragment(molecule, fragment_, target.atom,
                             byNewBond ? edit::Joint::NewBond : edit::Joint::SharedAtom,
                             aimed
                                 ? std::optional(edit::snappedAngle(molecule, target.atom, pointer))
                                 : std::nullopt);
    } else {
        // The top of the fragment follows the pointer.
        const double turn = angleOf(pointer - gesture.start.position) + edit::degrees(90);
        edit::placeFragment(molecule, fragment_, gesture.start.position,
                            gesture.isDrag() ? edit::snappedAngle(turn) : 0);
    }
}

} // namespace locant
