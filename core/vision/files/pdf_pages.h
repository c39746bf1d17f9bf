#pragma once

#include "molecule/result.h"
#include "pdf/page.h"

#include <string_view>

namespace locant::vision {

/// As `locantDrawPdfPage`, whose module it loads at the first need. Refuses if that is missing.
Result<pdf::Page> drawPdfPage(std::string_view bytes, int page);

} // namespace locant::vision
