#pragma once

#include "diagram/labels.h"
#include "diagram/marks.h"

namespace locant {

/// One straight line of a bond.
struct Segment {
    static constexpr int looseEnd = -1;

    std::array<Point, 2> ends;
    /// Segments that share a joint meet in a clean corner. A bare atom's joint is its index.
    std::array<int, 2> joints{looseEnd, looseEnd};
    BondIndex bond = noBond;
};

/// Breaks the segments where their bond passes behind another bond, or behind the label of an atom
/// that it does not belong to.
std::vector<Segment> withGaps(const std::vector<Segment>& segments, const Skeleton& skeleton,
                              const std::vector<Label>& labels, const Style& style);

/// Joins at each joint the two segments that make its outer corner; others end within that corner.
std::vector<Polyline> joined(const std::vector<Segment>& segments);

} // namespace locant
