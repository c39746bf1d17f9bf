#pragma once

#include "molecule/box.h"

namespace locant::ink {

using locant::Box;

} // namespace locant::ink
