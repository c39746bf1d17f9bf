#pragma once

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// The lobes of an s, oval, lobe or p orbital, as polygons; none for anything else.
std::vector<Figure> sketchOfOrbital(const Node& node, const Sheet& sheet);

} // namespace locant::exchange::chemdraw
