#include "canvas/tools/erase_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "canvas/marks.h"

#include <QPainter>

namespace locant {

EraseTool::EraseTool(Canvas& canvas)
    : Tool(canvas, {.id = "erase",
                    .name = tr("Erase"),
                    .hint = tr("Click or drag over anything to remove it."),
                    .icon = icons::eraser(),
                    .shortcut = Qt::Key_E}) {}

void EraseTool::press(const PointerEvent& event) {
    last_ = event.position;
    touch(last_);
    // As with Delete, touching the selection takes all of it.
    if (!doomed_.empty() && edit::includes(document().selection(), doomed_)) {
        doomed_ = document().selection();
    }
}

void EraseTool::drag(const PointerEvent& event) {
    if (!event.dragged) {
        return;
    }
    // A quick hand leaves gaps between events.
    const Point way = event.position - last_;
    const int steps = 1 + static_cast<int>(length(way) / canvas().viewport().pixels(6));
    for (int step = 1; step <= steps; ++step) {
        touch(last_ + way * step / steps);
    }
    last_ = event.position;
}

void EraseTool::release(const PointerEvent& /*event*/) {
    document().erase(std::exchange(doomed_, {}));
}

void EraseTool::paint(QPainter& painter) const {
    // Tints the paper and leaves the lines.
    const Theme theme = canvas().theme();
    painter.setCompositionMode(theme == Theme::Light ? QPainter::CompositionMode_Darken
                                                     : QPainter::CompositionMode_Lighten);
    paintSelection(painter, canvas().diagram(), document().document(), doomed_,
                   washOf(faultColour(theme), canvas().palette()));
}

void EraseTool::touch(Point place) {
    doomed_ = edit::united(doomed_, itemAt(place));
    canvas().update();
}

} // namespace locant
