#pragma once

#include "layout/ports.h"
#include "toolkit/names.h"
