#pragma once

#include "layout/ring_shape.h"
#include "toolkit/names.h"
