#include "panels/parts/drawing_panel.h"

#include "canvas/editor_document.h"

namespace locant {

DrawingPanel::DrawingPanel(EditorDocument& document, QWidget* parent)
    : QWidget(parent), document_(document) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    connect(&document, &EditorDocument::changed, this, &DrawingPanel::invalidate);
    connect(&document, &EditorDocument::subjectChanged, this, &DrawingPanel::invalidate);
}

void DrawingPanel::invalidate() {
    job_.cancel();
    stale_ = !isVisible();
    if (!stale_) {
        refresh();
    }
}

void DrawingPanel::showEvent(QShowEvent*) {
    if (std::exchange(stale_, false)) {
        refresh();
    }
}

} // namespace locant
