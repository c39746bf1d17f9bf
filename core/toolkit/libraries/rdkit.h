#pragma once

#include "bridges/rdkit.h"
#include "exchange/ctfile/molfile_parser.h"
#include "exchange/smiles/smiles_table.h"
#include "toolkit/names.h"
