#pragma once

#include "layout/drawable.h"
#include "toolkit/names.h"
