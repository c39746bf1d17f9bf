#pragma once

#include "vision/files/picture_kind.h"

namespace locant::vision {

enum class Damage { None, CutOff, Corrupt };

/// What the file's framing shows. Decoders fill the missing end of a picture with grey and call it
/// a success, and half a structure is another structure.
Damage damageOf(std::string_view bytes, PictureKind kind);

} // namespace locant::vision
