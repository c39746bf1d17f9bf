#pragma once

// What the network tells apart, in the order of resources/vision/scene.py.

#include <array>
#include <string>
#include <string_view>

namespace locant::vision {

/// A node is the end or the meeting of lines, the centre of a ring's circle, or a character.
enum NodeClass {
    NoNode,
    Corner,
    RingCircle,
    ForeignGlyph,
    Chlorine,
    Silicon,
    MinusSign,
    FirstPlain
};

constexpr std::string_view plainGlyphs =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789()[]+-'*,";
constexpr int nodeClassCount = FirstPlain + static_cast<int>(plainGlyphs.size());

constexpr int classOfGlyph(char glyph) {
    return FirstPlain + static_cast<int>(plainGlyphs.find(glyph));
}

inline std::string textOfClass(int nodeClass) {
    constexpr std::array<std::string_view, FirstPlain> texts{"", "", "", "?", "Cl", "Si", "-"};
    return std::string(nodeClass < FirstPlain ? texts[nodeClass]
                                              : plainGlyphs.substr(nodeClass - FirstPlain, 1));
}

/// How one node stands to another. From `WedgeLink` on, each is followed by its reverse.
enum LinkClass {
    NoLink,
    SingleLink,
    DoubleLink,
    TripleLink,
    WavyLink,
    BoldLink,
    DashedLink,
    StackedLink, ///< A hydrogen above or below its atom.
    WedgeLink,
    WedgeBackLink,
    HashedLink,
    HashedBackLink,
    NextLink, ///< In a line of text.
    NextBackLink,
    ArrowLink,
    ArrowBackLink,
    LinkClassCount
};

constexpr int backwards(int linkClass) {
    return linkClass < WedgeLink ? linkClass : linkClass ^ 1;
}

} // namespace locant::vision
