#pragma once

#include "job/job.h"
#include "search/collection.h"

namespace locant {

/// The name under which it was released.
using BackgroundJob = Job;

} // namespace locant
