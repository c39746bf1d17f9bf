#pragma once

#include "page/notation.h"

class QImage;

namespace locant::vision {

/// Reads the structures in a picture, printed or drawn by hand, and leaves them where they stood.
/// What may have been misread is a doubt and a warning. It is safe on any thread.
Result<Reading> readPicture(const QImage& picture, const ReadOptions& options = {});

} // namespace locant::vision
