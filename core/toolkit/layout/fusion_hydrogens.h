#pragma once

#include "layout/fusion_hydrogens.h"
#include "toolkit/names.h"
