#pragma once

#include "layout/flaws.h"
#include "toolkit/names.h"
