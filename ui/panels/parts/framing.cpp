#include "panels/parts/framing.h"

#include "canvas/canvas.h"
#include "diagram/diagram.h"

namespace locant {

void frameNewDrawing(Canvas& canvas) {
    Viewport viewport = canvas.viewport();
    viewport.fit(canvas.diagram().bounds(), std::max(viewport.zoom(), 1.0));
    canvas.setViewport(viewport);
    // Ink may lie outside the diagram.
    canvas.bringIntoView();
}

} // namespace locant
