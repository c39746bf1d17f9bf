#include "canvas/tools/template_tool.h"

#include "canvas/canvas.h"
#include "canvas/icons.h"
#include "canvas/pickers/template_library.h"
#include "canvas/pickers/template_picker.h"

namespace locant {

TemplateTool::TemplateTool(Canvas& canvas)
    : RingTool(canvas,
               {.id = "template",
                .name = tr("Templates"),
                .icon = icons::templates(),
                .shortcut = tr("Shift+T")},
               {}) {}

Picker* TemplateTool::picker() {
    if (!picker_) {
        picker_ = new TemplatePicker(info().name, canvas(),
                                     [this](const Molecule& chosen) { setFragment(chosen); });
        // Something sensible is in hand even if the picker is closed without a choice.
        setFragment(templateLibrary().front().templates.front().structure());
    }
    return picker_;
}

} // namespace locant
