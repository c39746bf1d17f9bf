#pragma once

#include "bridges/inchi_library.h"
#include "toolkit/names.h"
