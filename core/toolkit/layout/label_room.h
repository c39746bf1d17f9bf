#pragma once

#include "layout/label_room.h"
#include "toolkit/names.h"

namespace locant::toolkit {
using locant::hiddenAtoms;
} // namespace locant::toolkit
