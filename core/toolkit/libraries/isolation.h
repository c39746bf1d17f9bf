#pragma once

#include "bridges/isolation.h"
#include "toolkit/names.h"
