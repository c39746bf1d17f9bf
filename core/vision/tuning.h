#pragma once

// The picture reader's tuned numbers. Pixels are those of a view, where a bond is about 30 long.

#include "molecule/point.h"

#include <array>

namespace locant::vision::tuning {

// Finding the drawing and its size.
constexpr int shortestSide = 8; // pixels of the picture
constexpr float faintestInk = 0.06F;
constexpr float inkShareOfDarkest = 0.2F;
constexpr double viewMargin = 8;           // pixels
constexpr double firstStrokeWidth = 1.3;   // pixels
constexpr double smallestFirstView = 110;  // pixels a side
constexpr double largestFirstView = 600;   // pixels a side
constexpr double largestViewArea = 5e6;    // square pixels
constexpr double leastStructureArea = 100; // square pixels
constexpr double greatestZoom = 4;
constexpr double bestMagnification = 1.08;
constexpr double focusTolerance = 0.3; // logarithm of a ratio
constexpr double closerLook = 2.2;
constexpr int mostFocusings = 5;
constexpr double measuredTolerance = 0.15; // logarithm of a ratio
constexpr double usableTolerance = 0.32;   // logarithm of a ratio
// Letter height over bond length: the least and greatest that count, and the usual one.
constexpr double leastProportion = 0.15;
constexpr double greatestProportion = 0.75;
constexpr double usualProportion = 0.42;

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
constexpr float leastGlyphChance = 0.02F;
constexpr double closeUpShift = 0.07; // letter heights
constexpr double closeUpZoom = 1.1;
/// The weights of the two networks' logarithms of odds for a character.
constexpr float contextWeight = 0.5F;
constexpr float closeUpWeight = 0.7F;
/// Bounds what one character can say against an orientation.
constexpr double turnedGlyphFloor = 0.05;
/// How often the network saw a character turned by each of 0 to 3 quarters.
constexpr std::array<double, 4> turnShares{0.9, 0.033, 0.033, 0.033};
/// The logarithm of the odds that a picture is upright.
constexpr double uprightLead = 3;

// Labels and bonds.
constexpr float leastSuccession = 0.35F;
constexpr double missedCharacterReach = 1.7; // letter heights
constexpr double lineTolerance = 0.45;       // letter heights
constexpr double missedBracketShare = 0.2;
constexpr double lookAlikeShare = 0.15;
constexpr double subscriptDrop = 0.3;     // letter heights
constexpr double tallestSubscript = 1.25; // letter heights
constexpr double subscriptDigitOdds = 15;
constexpr double dearestSpelling = 9; // cost above the cheapest
constexpr std::size_t mostSpellings = 16;
constexpr double everydayRarity = 1;
constexpr std::size_t longestEverydayWord = 4;
/// The cost of a character too many or too few, in the least and in the most clear of words.
constexpr double cheapestSlip = 1.5;
constexpr double dearestSlip = 6;
constexpr double plainClarity = 0.97;
constexpr double repeatGain = 1.5;
constexpr float faintestShape = 0.002F;
constexpr double stubReach = 1.7;      // letter heights
constexpr double faintStubReach = 2.4; // letter heights
constexpr double stubCosine = 0.5;
/// A line that points straight at a label may stop further from it.
constexpr double aimedStubReach = 0.6; // bonds
constexpr double aimedStubCosine = 0.8;
constexpr double stubBendCosine = -0.85;
constexpr double faintStubBendCosine = -0.6;
constexpr float surePeak = 0.5F;
constexpr double chargeReach = 1.9;        // letter heights
constexpr double cornerChargeReach = 0.55; // bonds

// Crossed double bonds.
constexpr double crossingRoom = 0.25; // bonds
constexpr double crossingReach = 0.7; // of the way to the nearer atom
constexpr float lineContrast = 0.2F;

// Further views.
constexpr std::array<Point, 7> furtherZooms{
    {{1.2, 1.2}, {0.86, 0.86}, {1.17, 0.97}, {0.97, 1.17}, {1.32, 1.32}, {0.8, 0.98}, {0.98, 0.8}}};
constexpr std::size_t firstViews = 3;
// In square pixels, for all views together: what any picture gets, and what a doubtful one gets.
constexpr double cheapArea = 130e3;
constexpr double affordableArea = 520e3;
/// The lead over its rivals that ends the looking, and the one that spares a reading its mark.
constexpr double settledLead = 5;
constexpr double safeLead = 3.5;

// Corners that are none.
constexpr int mostWeedings = 3;
constexpr float firmPeak = 0.4F;
constexpr double straightCosine = -0.975;
constexpr double faintStraightCosine = -0.9;
constexpr double roomOfCorner = 0.27; // bonds
constexpr double circleShare = 0.85;  // of the radius of the ring round it
constexpr double roomOfGlyph = 0.65;  // letter heights

// Clutter.
constexpr double plausibleBondCost = 3;
constexpr double plausibleFormulaCost = 4;
constexpr std::size_t longestLoneFormula = 11;
constexpr int largestScrap = 3; // atoms
/// A scrap this near to text that is left out is part of that text.
constexpr double captionReach = 0.7; // bonds
/// So is a formula this near to several pieces of such text.
constexpr double paragraphReach = 1.6; // bonds
constexpr double lostBondReach = 1.4;  // bonds
/// How far from an arrow or a plus sign its structures may stand, in bonds.
constexpr double signReach = 5;

// Ink that was not read. Rooms are radii.
constexpr float firmInk = 0.55F;
constexpr double singleBondRoom = 0.19;  // bonds
constexpr double wideBondRoom = 0.36;    // bonds
constexpr double glyphRoom = 1.15;       // letter heights
constexpr double widestRing = 1.4;       // bonds
constexpr double nearStructure = 0.75;   // bonds
constexpr double leastUnreadReach = 0.3; // bonds
constexpr double mostDoubtsPerBond = 1;
constexpr std::size_t tolerableDoubts = 5;
constexpr double mostUnreadShare = 0.4;
constexpr double straightRemnant = 0.13; // its width over its length
constexpr double remnantGap = 0.9;       // bonds, to an atom that it points at
constexpr double remnantCosine = 0.6;
/// A bond that only its ink vouches for is always marked.
constexpr double remnantLead = 2;

} // namespace locant::vision::tuning
