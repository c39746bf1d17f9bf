#pragma once

#include "ink/draft.h"
#include "vision/sighting.h"

namespace locant::vision {

/// A sighting sorted into atoms, bonds and the signs between structures, in the ink map's pixels.
struct PageDraft {
    ink::Draft draft;
    /// From tail to head.
    std::vector<std::pair<Point, Point>> arrows;
    std::vector<Point> plusSigns;
};

PageDraft drafted(const Sighting& sighting);

} // namespace locant::vision
