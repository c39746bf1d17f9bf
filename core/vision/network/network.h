#pragma once

// The network of resources/vision/network.py. Places are in pixels of its input.

#include "vision/network/classes.h"
#include "vision/network/layer.h"
#include "vision/pixels/plane.h"

#include <utility>

namespace locant::vision {

/// The sides of the input must be multiples of this.
constexpr int networkGrain = 16;
/// The geometric mean of bond length and twice the letter height that the network expects.
constexpr double nominalSize = 24;
/// It expects more where that would leave letters lower than this.
constexpr double leastLetter = 8.5;

/// Scores are logarithms of odds.
struct NodeScores {
    std::array<float, nodeClassCount> classes{};
    /// Of a character; the radius of a circle.
    float height = 0;
    /// For a character that lies turned clockwise by 0 to 3 quarters.
    std::array<float, 4> turns{};
    std::array<float, 40> summary{};
};

using LinkScores = std::array<float, LinkClassCount>;
using NodePair = std::pair<int, int>;

/// What the network makes of one plane of ink.
class Perception {
public:
    explicit Perception(Plane ink);

    const Plane& ink() const { return ink_; }
    /// Near 1 at a node. It has half the resolution of the input.
    const Plane& heat() const { return heat_; }
    /// How many times too large the drawing is.
    double magnification() const;
    /// The area that seems to belong to a structure, in square pixels.
    double structureArea() const;

    std::vector<NodeScores> nodesAt(const std::vector<Point>& places) const;
    std::vector<LinkScores> links(const std::vector<Point>& places,
                                  const std::vector<NodePair>& pairs) const;

private:
    Plane ink_;
    Plane heat_;
    Maps dense_;
    Maps fine_;
    Maps coarse_;
};

} // namespace locant::vision
