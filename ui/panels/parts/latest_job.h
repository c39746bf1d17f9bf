#pragma once

#include "job/job.h"

namespace locant {

/// The name under which it was released.
using LatestJob = BackgroundJob;

} // namespace locant
