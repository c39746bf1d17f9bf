#pragma once

#include "exchange/ctfile/molfile.h"
#include "toolkit/names.h"
