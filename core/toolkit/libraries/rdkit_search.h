#pragma once

#include "bridges/rdkit_search.h"
#include "search/substructure/pattern.h"
#include "toolkit/names.h"
