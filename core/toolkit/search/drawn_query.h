#pragma once

#include "search/substructure/drawn_query.h"
#include "toolkit/names.h"
