#include "canvas/tools/text_tool.h"

#include "canvas/canvas.h"
#include "canvas/page_icons.h"
#include "canvas/text/text_editor.h"

namespace locant {

TextTool::TextTool(Canvas& canvas)
    : Tool(canvas,
           {.id = "text",
            .name = tr("Text"),
            .hint = tr("Click over an arrow for conditions, under a structure for a caption, "
                       "or anywhere else. Click a text to change it."),
            .icon = icons::text(),
            .shortcut = Qt::Key_L,
            .cursor = Qt::IBeamCursor}) {}

void TextTool::press(const PointerEvent& /*event*/) {
    endsText_ = canvas().textEditor().isVisible();
    canvas().textEditor().leave();
}

void TextTool::release(const PointerEvent& event) {
    const Selection item = itemAt(event.position);
    if (canvas().editWordsOf(item) || endsText_) {
        return;
    }
    if (!item.atoms.empty()) {
        canvas().editLabel(event.target.atom);
    } else {
        canvas().editNewText(event.position);
    }
}

void TextTool::finish() {
    canvas().textEditor().commit();
}

} // namespace locant
