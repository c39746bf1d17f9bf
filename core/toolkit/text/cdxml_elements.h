#pragma once

#include "exchange/chemdraw/cdxml_elements.h"
#include "toolkit/names.h"
