#pragma once

#include "diagram/labels.h"
#include "diagram/marks.h"

namespace locant {

/// One straight line of a bond.
struct Segment {
    static constexpr int looseEnd = -1;
    enum class Stroke : std::uint8_t { Plain, Bold, Dashed, Dotted };

    std::array<Point, 2> ends;
    /// Segments that share a joint meet in a clean corner. A bare atom's joint is its index.
    std::array<int, 2> joints{looseEnd, looseEnd};
    BondIndex bond = noBond;
    Stroke stroke = Stroke::Plain;
};

/// Breaks the segments where their bond passes behind another bond, or behind the label of an atom
/// that it does not belong to.
std::vector<Segment> withGaps(const std::vector<Segment>& segments, const Skeleton& skeleton,
                              const std::vector<Label>& labels, const Style& style);

/// Joins at each joint the two segments that make its outer corner; others end within that corner.
std::vector<Polyline> joined(const std::vector<Segment>& segments);

/// Adds the segments, each in its stroke and its bond's colour, joined with those that look alike.
void markSegments(Marks& marks, const std::vector<Segment>& segments, const Molecule& molecule,
                  const Style& style);

} // namespace locant
