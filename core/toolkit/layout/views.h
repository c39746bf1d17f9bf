#pragma once

#include "layout/views.h"
#include "toolkit/names.h"
