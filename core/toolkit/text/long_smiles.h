#pragma once

#include "exchange/smiles/long_smiles.h"
#include "toolkit/names.h"
