#pragma once

#include "vision/view.h"

namespace locant::vision {

struct Node {
    /// In pixels of the ink map, like the height.
    Point place;
    double height = 0;
    float heat = 0;
    /// Probabilities.
    std::array<float, nodeClassCount> classes{};
    std::array<float, 4> turns{};

    int likeliest() const;
    bool isGlyph() const;
    bool isSign() const { return likeliest() == MinusSign || likeliest() == classOfGlyph('+'); }
};

struct Link {
    int from = 0;
    int to = 0;
    /// Probabilities.
    LinkScores classes{};

    /// The probability that it is a bond of any shape.
    float bondChance() const;
};

/// What several views of a picture agree on.
struct Sighting {
    std::vector<Node> nodes;
    std::vector<Link> links;

    bool isBonded(int node) const;
    /// Medians; 0 if there is no bond, or no letter.
    double bondLength() const;
    double letterHeight() const;
};

std::vector<Node> findNodes(const std::vector<View>& views);
/// Adds the opinion of the glyph network on each node that may be a character.
void lookCloser(const Plane& ink, std::vector<Node>& nodes);
/// Leaves out the pairs that are plainly unlinked.
std::vector<Link> findLinks(const std::vector<View>& views, const std::vector<Node>& nodes);

/// The quarter turns clockwise that would set the characters upright.
int turnsToUpright(const std::vector<Node>& nodes);

} // namespace locant::vision
