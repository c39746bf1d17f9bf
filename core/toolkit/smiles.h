#pragma once

#include "exchange/smiles/smiles.h"
#include "toolkit/names.h"
