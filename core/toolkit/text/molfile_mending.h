#pragma once

#include "exchange/ctfile/molfile_mending.h"
#include "toolkit/names.h"
