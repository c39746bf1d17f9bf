#include "canvas/tools/tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/pickers/picker.h"

namespace locant {

Tool::Tool(Canvas& canvas, ToolInfo info)
    : QObject(&canvas), canvas_(canvas), info_(std::move(info)) {}

EditorDocument& Tool::document() const {
    return canvas_.document();
}

void Tool::setInfo(ToolInfo info) {
    info_ = std::move(info);
    emit infoChanged();
}

Selection Tool::itemAt(Point place) const {
    return canvas_.itemAt(place);
}

void Tool::takeUp(QPoint place, bool wantsPicker) {
    const bool wasInHand = &canvas().currentTool() == this;
    canvas().setTool(*this);
    if (Picker* choices = wantsPicker || wasInHand || !isReady() ? picker() : nullptr) {
        choices->showAt(place);
    }
}

} // namespace locant
