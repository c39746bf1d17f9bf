#pragma once

#include "exchange/ctfile/molfile_table.h"
#include "toolkit/names.h"
