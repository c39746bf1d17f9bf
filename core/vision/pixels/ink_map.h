#pragma once

#include "vision/pixels/plane.h"

class QImage;

namespace locant::vision {

/// How far each pixel stands out from the paper about it: 0 for paper, 1 for black on white.
/// Shadows, tints and a dark background make no difference. A large picture is shrunk.
Plane inkMap(const QImage& picture);

} // namespace locant::vision
