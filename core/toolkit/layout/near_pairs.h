#pragma once

#include "layout/near_pairs.h"
#include "toolkit/names.h"
