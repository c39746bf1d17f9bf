#include "canvas/tools/click_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "edit/atoms.h"
#include "edit/objects.h"

namespace locant {

ClickTool::ClickTool(Canvas& canvas, ToolInfo info, Change change)
    : Tool(canvas, std::move(info)), change_(std::move(change)) {}

void ClickTool::release(const PointerEvent& event) {
    if (event.target.isAtom()) {
        document().edit(info().name,
                        [&](Molecule& molecule) { change_(molecule, event.target.atom); });
    }
}

IsotopeTool::IsotopeTool(Canvas& canvas)
    : Tool(canvas, {.id = "isotope",
                    .name = tr("Isotope"),
                    .hint = tr("Click an atom to step through its usual isotopes."),
                    .icon = icons::isotope(),
                    .shortcut = Qt::Key_I}) {}

void IsotopeTool::release(const PointerEvent& event) {
    if (!event.target.isAtom()) {
        return;
    }
    Document next = document().document();
    if (edit::cycleIsotope(next.molecule, event.target.atom)) {
        document().apply(info().name, next);
    } else {
        canvas().editLabel(event.target.atom);
        canvas().showHint(tr("Type the mass number before the symbol, as in 99Tc."));
    }
}

LabelTool::LabelTool(Canvas& canvas)
    : Tool(canvas,
           {.id = "label",
            .name = tr("Type a Label"),
            .hint = tr("Click an atom or empty space, then type an element, a group or any text."),
            .icon = icons::label(),
            .shortcut = Qt::Key_T,
            .cursor = Qt::IBeamCursor}) {}

void LabelTool::release(const PointerEvent& event) {
    if (event.target.isAtom()) {
        canvas().editLabel(event.target.atom);
    } else if (!canvas().editWordsOf(itemAt(event.position)) && event.target.empty()) {
        // Conditions and captions are text, even if they spell an element.
        const bool isSeated =
            edit::textAt(document().document(), event.position).alignment == TextAlignment::Centre;
        isSeated ? canvas().editNewText(event.position) : canvas().editNewLabel(event.position);
    }
}

} // namespace locant
