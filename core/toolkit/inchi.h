#pragma once

#include "exchange/inchi/inchi.h"
#include "toolkit/names.h"
