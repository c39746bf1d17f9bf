#pragma once

#include "layout/orientation.h"
#include "toolkit/names.h"
