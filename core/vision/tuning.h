#pragma once

// The picture reader's tuned numbers. Pixels are those of a view, where a bond is about 30 long.

#include <cstddef>

namespace locant::vision::tuning {

// Finding the drawing and its size.
constexpr float faintestInk = 0.06F;
constexpr float inkShareOfDarkest = 0.2F;
constexpr double viewMargin = 8;           // pixels
constexpr double firstViewSide = 130;      // pixels
constexpr double largestViewArea = 5e6;    // square pixels
constexpr double leastStructureArea = 100; // square pixels
constexpr double greatestZoom = 4;
constexpr double bestMagnification = 1.05;
constexpr double focusTolerance = 0.14; // logarithm of a ratio
constexpr int mostFocusings = 5;

// Nodes and links.
constexpr float faintestPeak = 0.1F;
constexpr float mostDoubtOfNode = 0.6F;
constexpr std::size_t mostNodes = 6000;
constexpr double closestNodes = 3;        // pixels
constexpr double closestLikeNodes = 5;    // pixels
constexpr double longestUninkedLink = 42; // pixels
constexpr double longestLink = 260;       // pixels
constexpr double leastInkedShare = 0.66;
constexpr float faintestLink = 0.01F;
/// Bounds what one character can say against an orientation.
constexpr double turnedGlyphFloor = 0.02;

} // namespace locant::vision::tuning
