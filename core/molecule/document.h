#pragma once

// The released path of this header.
#include "page/document.h"
