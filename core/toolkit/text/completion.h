#pragma once

#include "exchange/completion.h"
#include "toolkit/names.h"
