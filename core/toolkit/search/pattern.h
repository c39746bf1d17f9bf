#pragma once

#include "search/substructure/pattern.h"
#include "toolkit/names.h"
