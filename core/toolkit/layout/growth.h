#pragma once

#include "layout/growth.h"
#include "toolkit/names.h"
