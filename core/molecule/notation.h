#pragma once

// The released path of this header.
#include "page/notation.h"
