#pragma once

#include "layout/walk.h"
#include "toolkit/names.h"
