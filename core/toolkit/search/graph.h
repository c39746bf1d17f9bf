#pragma once

#include "search/substructure/graph.h"
#include "toolkit/names.h"
