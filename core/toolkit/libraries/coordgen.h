#pragma once

#include "bridges/coordgen.h"
#include "toolkit/names.h"
