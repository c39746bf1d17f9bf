#include "canvas/tools/select_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "canvas/tools/selection_frame.h"

namespace locant {

SelectTool::SelectTool(Canvas& canvas, Outline outline)
    : Tool(canvas,
           {.id = outline == Outline::Box ? "select" : "lasso",
            .name = outline == Outline::Box ? tr("Select") : tr("Lasso"),
            .hint = tr("Click or drag round to select; double-click for a whole structure. Drag "
                       "the selection to move it, or its handles to rotate and scale."),
            .icon = outline == Outline::Box ? icons::selectionBox() : icons::lasso(),
            .shortcut = outline == Outline::Box ? Qt::Key_V : Qt::Key_Q,
            .cursor = Qt::ArrowCursor}),
      outline_(outline) {}

void SelectTool::hover(const PointerEvent& event) {
    const SelectionFrame frame(canvas());
    const Point offset = event.position - frame.centre();
    switch (frame.partAt(event.position)) {
    case SelectionFrame::Part::Outside:
        canvas().setCursor(info().cursor);
        break;
    case SelectionFrame::Part::Inside:
        canvas().setCursor(Qt::SizeAllCursor);
        break;
    case SelectionFrame::Part::ScaleHandle:
        canvas().setCursor(offset.x * offset.y > 0 ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor);
        break;
    case SelectionFrame::Part::RotateHandle:
    case SelectionFrame::Part::ObjectHandle:
        canvas().setCursor(Qt::PointingHandCursor);
        break;
    }
}

void SelectTool::press(const PointerEvent& event) {
    const SelectionFrame frame(canvas());
    const SelectionFrame::Part part = frame.partAt(event.position);
    const Selection before = document().selection();
    const Selection item = edit::withGroupmates(document().document(), itemAt(event.position));
    const bool adds = event.modifiers.testFlag(Qt::ShiftModifier);
    afterClick_ = before;
    if (part == SelectionFrame::Part::ObjectHandle) {
        drag_ = startReshaping(canvas(), frame.objectHandleAt(event.position));
    } else if (part == SelectionFrame::Part::RotateHandle) {
        drag_ = startRotation(canvas(), event.position, frame.centre());
    } else if (part == SelectionFrame::Part::ScaleHandle) {
        drag_ = startScaling(canvas(), event.position, frame.centre());
    } else if (!item.empty() && edit::includes(before, item)) {
        afterClick_ =
            adds ? edit::without(before, edit::withBonds(document().molecule(), item)) : item;
        drag_ = startMove(canvas(), event.position);
    } else if (!item.empty()) {
        afterClick_ = adds ? edit::united(before, item) : item;
        document().select(afterClick_);
        drag_ = startMove(canvas(), event.position);
    } else if (part == SelectionFrame::Part::Inside && !adds) {
        afterClick_ = {};
        drag_ = startMove(canvas(), event.position);
    } else {
        afterClick_ = adds ? before : Selection{};
        document().select(afterClick_);
        drag_ = startOutline(canvas(), event.position, outline_);
    }
}

void SelectTool::drag(const PointerEvent& event) {
    if (event.dragged && drag_) {
        dragging_ = true;
        drag_->follow(event);
        canvas().update();
    }
}

void SelectTool::release(const PointerEvent& /*event*/) {
    if (dragging_) {
        drag_->drop();
    } else if (drag_) {
        document().select(afterClick_);
    }
    cancel();
}

void SelectTool::doubleClick(const PointerEvent& event) {
    if (canvas().editWordsOf(itemAt(event.position))) {
        return;
    }
    if (event.target.empty() || !itemAt(event.position).objects.empty()) {
        press(event);
        return;
    }
    const Molecule& molecule = document().molecule();
    afterClick_ = edit::structuresWith(molecule, edit::atomsOf(molecule, itemAt(event.position)));
    if (event.modifiers.testFlag(Qt::ShiftModifier)) {
        afterClick_ = edit::united(afterClick_, document().selection());
    }
    document().select(afterClick_);
    drag_ = startMove(canvas(), event.position);
}

void SelectTool::cancel() {
    drag_.reset();
    dragging_ = false;
}

void SelectTool::paint(QPainter& painter) const {
    if (dragging_) {
        drag_->paint(painter);
    } else {
        SelectionFrame(canvas()).paint(painter);
    }
}

} // namespace locant
