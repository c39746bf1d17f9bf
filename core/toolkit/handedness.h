#pragma once

#include "molecule/handedness.h"
#include "toolkit/names.h"

namespace locant::toolkit {
using locant::runsClockwise;
} // namespace locant::toolkit
