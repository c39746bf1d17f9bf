#pragma once

#include "exchange/smiles/smiles_syntax.h"
#include "toolkit/names.h"
