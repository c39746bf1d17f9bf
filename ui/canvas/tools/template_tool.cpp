#include "canvas/tools/template_tool.h"

#include "canvas/canvas.h"
#include "canvas/icons.h"
#include "canvas/pickers/picker.h"
#include "canvas/pickers/template_library.h"

#include <QToolButton>

namespace locant {

TemplateTool::TemplateTool(Canvas& canvas)
    : RingTool(canvas,
               {.id = "template",
                .name = tr("Templates"),
                .icon = icons::templates(),
                .shortcut = tr("Shift+T")},
               {}) {}

Picker* TemplateTool::picker() {
    if (picker_) {
        return picker_;
    }
    constexpr int columns = 6;
    picker_ = new Picker(info().name, canvas());
    for (const TemplateFamily& family : templateLibrary()) {
        picker_->addPage(family.title);
        int place = 0;
        for (const Template& entry : family.templates) {
            QToolButton* button =
                picker_->addChoice(entry.name, place / columns, place % columns,
                                   [this, entry] { setFragment(entry.structure()); });
            button->setIcon(icons::structure([entry] { return entry.structure(); }));
            button->setIconSize({96, 64});
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            ++place;
        }
    }
    // Something sensible is in hand even if the picker is closed without a choice.
    setFragment(templateLibrary().front().templates.front().structure());
    return picker_;
}

} // namespace locant
