#pragma once

#include "layout/geometry.h"
#include "toolkit/names.h"
