#pragma once

#include "search/substructure/substructure.h"
#include "toolkit/names.h"
