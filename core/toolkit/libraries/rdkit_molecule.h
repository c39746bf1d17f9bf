#pragma once

#include "bridges/rdkit_molecule.h"
#include "toolkit/names.h"
