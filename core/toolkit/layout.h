#pragma once

#include "layout/layout.h"
#include "toolkit/names.h"
