#pragma once

#include "bridges/properties.h"
#include "toolkit/names.h"
