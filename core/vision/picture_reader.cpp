#include "vision/picture_reader.h"

namespace locant::vision {

Result<Reading> readPicture(const QImage& /*picture*/, const ReadOptions& /*options*/) {
    return Problem{"this picture carries no structure, and its pixels cannot be read yet"};
}

} // namespace locant::vision
