#pragma once

#include "bridges/cip.h"
#include "molecule/drawn_stereo.h"
#include "toolkit/names.h"

namespace locant::toolkit {
using locant::drawStereo;
using locant::dropIdleGeometries;
using locant::stereoOf;
using locant::withoutLayout;
} // namespace locant::toolkit
