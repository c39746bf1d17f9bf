#pragma once

namespace locant {

class Canvas;

/// Centres a new drawing at the usual size, or smaller if it would not fit.
void frameNewDrawing(Canvas& canvas);

} // namespace locant
