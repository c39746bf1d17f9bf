#pragma once

// The class now lives in ui/job.

#include "job/job.h"
#include "search/collection.h"
