#pragma once

#include "layout/part_layout.h"
#include "toolkit/names.h"
