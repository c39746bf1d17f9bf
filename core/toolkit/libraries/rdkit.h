#pragma once

#include "bridges/rdkit.h"
#include "toolkit/names.h"
