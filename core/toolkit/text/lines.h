#pragma once

#include "molecule/lines.h"
#include "toolkit/names.h"

namespace locant::toolkit {
using locant::linesOf;
using locant::replaced;
using locant::spanIn;
using locant::tooLargeAFile;
using locant::trimmed;
} // namespace locant::toolkit
