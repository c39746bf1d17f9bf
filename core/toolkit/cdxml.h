#pragma once

#include "exchange/chemdraw/cdxml.h"
#include "toolkit/names.h"
