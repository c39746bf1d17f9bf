#pragma once

#include "ink/recogniser.h"
#include "ink/structure/interpretation.h"

namespace locant::ink {

/// The existing structure with what was read from `strokes` added to it.
Recognition assemble(const Interpretation& reading, std::span<const Stroke> strokes);

} // namespace locant::ink
