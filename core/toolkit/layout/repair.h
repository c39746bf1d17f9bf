#pragma once

#include "layout/repair.h"
#include "toolkit/names.h"
