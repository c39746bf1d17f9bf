#pragma once

// The numbers by which strokes are read. Lengths are in bonds unless they say otherwise, and costs
// are negative natural logarithms of odds. What chemistry adds is in chemistry/priors.h.

#include "ink/geometry/cost.h"

#include <cstddef>
#include <string_view>

namespace locant::ink::tuning {

/// Strokes as chains of straight lines.
namespace line {
/// The area between stroke and lines, squared across, that a further corner must save.
constexpr double cornerPrice = 0.011;
constexpr double longestHook = 0.27;
/// A stretch doubles back by as much as its length passes this share of its chord, and the slack.
constexpr double straightArc = 1.15;
constexpr double arcSlack = 0.1;
/// The weight of a misfit grows by this for each bond of length past `longChord`.
constexpr double longWeight = 5;
constexpr double longChord = 1.1;
constexpr double mostLongExcess = 0.4;
constexpr double doublingBackWeight = 0.1;
constexpr double hookCost = 1.5;
constexpr double bluntCornerCost = 2.5;
constexpr double shortChord = 0.35;
/// As a share of the chord.
constexpr Ceiling wobble{0.045, 0.025};
/// The ink of a single line, over its length.
constexpr Ceiling detour{0.12, 0.08};
/// Of a loop, in half turns.
constexpr double leastLap = 1.6;
/// A loop keeps its radius over one such arc if it is round.
constexpr std::size_t arcsPerLap = 12;
/// A stretch winds if its ink passes its chord by this share of the bend that is allowed.
constexpr double windingShare = 0.6;
// These bounds, in bond lengths, keep the work in proportion to the ink.
constexpr double mostInk = 20'000;
constexpr double mostInkPerSquare = 40;
constexpr double furthestPlace = 1e9;
constexpr double speckCost = 3;
/// Of ink that is left unread.
constexpr double costPerLength = 0.5;
constexpr double longestCircle = 5;
constexpr double roundAngularity = 0.02;
/// Of the cost of unread ink.
constexpr double loneCircleShare = 0.7;
/// How near to a line another must end to show an atom on it.
constexpr double junctionReach = 0.16;
constexpr double parallelSine = 0.35;
/// A second line this much shorter belongs to part of the line.
constexpr double secondLineShortfall = 0.6;
constexpr double shortestBranch = 0.5;
/// Two lines this long that cross in the middle are four bonds.
constexpr double crossingLength = 1.3;
constexpr double secondLineGapShare = 0.48;
constexpr double shortestPartBySecondLine = 0.5;
constexpr double longLine = 1.25;
constexpr double shortestPartOfLongLine = 0.3;
constexpr double shortestPart = 0.4;
constexpr double branchReach = 0.3;
constexpr double shortestSplitLine = 0.8;
/// A speck this near to ink that was read is where the pen bounced.
constexpr double bounceReach = 0.15;
/// A smaller mark means nothing, unless it is part of a letter.
constexpr double speckSize = 0.07;
constexpr double longestOvershoot = 0.52;
constexpr double shortestTrimmedLine = 0.65;
constexpr double cornerSine = 0.55;
/// The other fits of a stroke that has more ink than `straightDetour` times its chord.
constexpr double straightDetour = 1.01;
constexpr double lowCornerPrice = 0.003;
constexpr double highCornerPrice = 0.03;
constexpr double shortHook = 0.13;
constexpr double longHook = 0.4;
constexpr double otherFitCost = 2;
/// A line that is too long for one bond needs less of a sign.
constexpr double longJunctionReach = 0.24;
constexpr double tooLongLine = 1.45;
/// An overshoot ends this far from all other ink.
constexpr double overshootClearance = 0.3;
} // namespace line

/// Groups of strokes that may be one character.
namespace glyph {
constexpr double largestLetter = 1.25;
constexpr std::size_t mostStrokes = 4;
/// An H with serifs.
constexpr std::size_t mostStrokesWithSerifs = 7;
constexpr std::size_t mostNeighbours = 6;
constexpr std::size_t mostGroups = 30'000;
constexpr double unlikeAnyCharacter = 8;
/// Between the centres of two strokes, as a share of the largest letter.
constexpr double reachShare = 0.7;
constexpr double dotGapShare = 0.6;
/// Between two strokes, as a share of their joint size.
constexpr double gapShare = 0.42;
constexpr double widestGap = 0.19;
constexpr double clearLoop = 3;
/// The bar over an O, as shares of its width.
constexpr double barFlatness = 0.4;
constexpr double barOffset = 0.5;
constexpr double barCost = 1;
constexpr double clearLetter = 0.3;
/// Two clear letters that each fill this much of a glyph are one on top of the other.
constexpr double fillingShare = 0.75;
constexpr double doubleLetterCost = 5;
constexpr double smallest = 0.08;
constexpr double widestAspect = 1.9;
/// Of the size of the O.
constexpr double highestBar = 1.1;
constexpr double widestBar = 2.2;
/// A serif lies within this share of a letter's height from its top or bottom.
constexpr double serifShare = 0.25;
constexpr double widestSerif = 0.65;
constexpr double serifCost = 0.5;
/// The gap where a pen skipped, as a share of the letter's size.
constexpr double skipShare = 0.3;
constexpr double brokenCost = 1;
/// For ink that the model takes for no character: for each stroke past the first, and for each
/// time that its length passes `usualInk` times its size.
constexpr double strayStrokeCost = 1;
constexpr double strayInkCost = 1;
constexpr double usualInk = 2.5;
/// Width over height, of a letter of three strokes or more.
constexpr Ceiling aspect{1.1, 0.2};
constexpr double sideBySideSine = 0.35;
constexpr double sideBySideCost = 3;
} // namespace glyph

/// Characters in a label. Sizes are logarithms, and they and places go by the capital before.
namespace label {
constexpr double worstCharacter = 9;
constexpr double worstLabel = 15;
constexpr int stepsPerLabel = 400;
constexpr int stepsPerSketch = 600'000;
constexpr std::size_t mostFollowers = 60;
constexpr std::size_t mostReadings = 6;
constexpr double unknownLabelCost = 9;
/// For each stroke more than people give the character, which is three unless it is listed.
constexpr std::string_view ofTwoStrokes = "CLOSceilors@0236";
constexpr std::string_view ofFourStrokes = "AEFHIKMNRWm";
constexpr double furtherStrokeCost = 2;
/// The weight of a letter's shape grows by this for each bond of size past `largeLetter`.
constexpr double largeLetterWeight = 2;
constexpr double largeLetter = 0.6;
/// Over the height.
constexpr Tolerance capitalWidth{0.28, 1, 0.06};
/// A letter counts as at least this share of its width high.
constexpr double capitalAspect = 0.7;
/// Against the writer's other capitals.
constexpr Tolerance knownHeight{-0.15, 0.15, 0.14};
/// Against the bond, until those are known.
constexpr Tolerance height{-1.31, -0.478, 0.17};
constexpr double followerAspect = 0.5;
constexpr Tolerance digitSize{-0.85, -0.05, 0.2};
constexpr Tolerance digitDrop{0.15, 0.7, 0.13};
constexpr Tolerance smallSize{-0.7, 0, 0.2};
constexpr Tolerance smallDrop{0, 0.35, 0.13};
constexpr Tolerance tallSize{-0.2, 0.2, 0.17};
constexpr Tolerance tallDrop{-0.15, 0.15, 0.12};
/// An H above or below its atom.
constexpr double stackingCost = 1.5;
constexpr Tolerance stackedShift{-0.25, 0.25, 0.12};
constexpr Tolerance stackedRise{0.95, 1.45, 0.12};
constexpr Tolerance stackedSize{-0.3, 0.2, 0.17};
/// A letter this clear is kept as ink, if it is in no label.
constexpr double clearUnknown = 2;
constexpr double unknownLead = 3;
/// How far off the next character may be.
constexpr double reachShare = 1.5;
constexpr double furthestReach = 0.6;
constexpr double backwardShare = 0.4;
constexpr double furthestDrop = 1.8;
constexpr Tolerance gap{-0.15, 0.4, 0.13};
constexpr Tolerance advance{0.3, 2, 0.08};
/// A label is unclear if its shapes cost more than this, and `poorLetter` for each letter.
constexpr double poorLabel = 3;
constexpr double poorLetter = 0.5;
} // namespace label

/// Charges, and circles in rings.
namespace sign {
/// How far from the centre of a circle its ring may be.
constexpr double wallReach = 1.5;
constexpr double wallSlack = 0.2;
constexpr double wallStartShare = 0.3;
/// Another dash beside a minus, as shares of their widths.
constexpr double dashFlatness = 0.6;
constexpr double dashOverlap = 0.45;
constexpr double dashSpacing = 0.28;
constexpr double worstSign = 4;
constexpr double chargeCost = 1.5;
/// The ring round a circled sign.
constexpr double largestRing = 0.75;
constexpr double ringOverSign = 0.9;
constexpr double ringOffset = 0.2;
constexpr double ringAngularity = 0.08;
constexpr double smallestCircle = 0.35;
constexpr double largestCircle = 1.9;
constexpr double leastAspect = 0.5;
constexpr double mostAngularity = 0.1;
/// In which a wall is looked for round a circle.
constexpr int directions = 12;
constexpr int fewestWalls = 9;
constexpr Ceiling angularity{0.03, 0.02};
constexpr double missingWallCost = 0.5;
constexpr Tolerance circleSize{0.7, 1.5, 0.1};
constexpr Tolerance plusSize{0.12, 0.42, 0.05};
constexpr Tolerance minusSize{0.12, 0.33, 0.05};
/// A plus sign between structures. Its slant and offset are shares of its size.
constexpr double largestPlus = 1.35;
constexpr double plusSlant = 0.4;
constexpr double plusOffset = 0.25;
constexpr double plusClearance = 0.3;
constexpr double plusCost = 1.5;
} // namespace sign

/// Wedges and hashes. Shares are of the way from tip to base.
namespace wedge {
constexpr double longestWedge = 1.8;
constexpr double longestDash = 0.5;
constexpr int outlineSteps = 64;
/// The steps at which the outline is tested for ink.
constexpr int probes = 24;
/// Ink this near to the outline is part of it.
constexpr double inkReach = 0.1;
constexpr double outlineSlack = 0.09;
constexpr double baseFrom = 0.7;
constexpr double baseTo = 1.3;
constexpr double baseInset = 0.03;
/// Of the width of the base.
constexpr double baseGapShare = 0.3;
constexpr double wedgeCost = 1.5;
constexpr Tolerance baseWidth{0.16, 0.4, 0.025};
/// Dashes along the bond, rather than across it.
constexpr double dashedLineCost = 1.5;
constexpr double threeHashesCost = 4;
constexpr double hashesCost = 1;
constexpr Ceiling hashOffset{0.04, 0.03};
constexpr double shortestDirectedDash = 0.09;
constexpr Ceiling hashSlant{0.45, 0.12};
constexpr Ceiling dashSlant{0.25, 0.1};
constexpr Tolerance hashedLength{0.4, 1.3, 0.05};
constexpr double worstHashes = 8;
constexpr double shortestWedge = 0.45;
constexpr double narrowestBase = 0.12;
constexpr double widestBaseShare = 0.52;
/// A triangle is no wider than `tipWidth` of its base here, nor than `waistWidth` at its waist.
constexpr double tipShare = 0.2;
constexpr double tipWidth = 0.5;
constexpr double waistShare = 0.5;
constexpr double waistWidth = 0.8;
constexpr double shortestSide = 0.35;
/// A stroke this many times its size may be a whole wedge.
constexpr double wholeOutlineInk = 1.7;
constexpr double sideSpacing = 0.28;
constexpr double dashDetourShare = 1.25;
constexpr double dashSlack = 0.04;
constexpr double rowCosine = 0.8;
/// Between hashes.
constexpr double widestStep = 0.4;
constexpr int mostDashes = 16;
/// A wavy line swings this far from side to side, at least so often.
constexpr double leastSwing = 0.055;
constexpr int fewestSwings = 5;
constexpr double widestWaveShare = 0.5;
constexpr double wavyCost = 1;
} // namespace wedge

/// Lines side by side.
namespace bundle {
constexpr double widestSpacing = 0.36;
constexpr double widestSplay = 0.3;
/// Of the line's length.
constexpr double splayShare = 0.5;
constexpr double leastOverlap = 0.55;
/// Lines that end this near to each other share the end of the bond.
constexpr double evenEnds = 0.12;
/// One line gone over again: by the same stroke, by a crossing one, and by any other.
constexpr double retraceSpacing = 0.07;
constexpr double crossingDepth = 0.015;
constexpr double crossingRetraceSpacing = 0.05;
constexpr double sideRetraceSpacing = 0.025;
constexpr Ceiling slant{0.2, 0.12};
constexpr Tolerance lengthRatio{0.5, 2, 0.1};
constexpr double retraceCost = 1.5;
constexpr double strandCost = 0.3;
constexpr Ceiling spacing{0.25, 0.05};
constexpr double lineOnWedgeCost = 3;
constexpr double fourthStrandCost = 6;
constexpr double furthestMiddles = 0.55;
/// The hand is no more exact for a short line.
constexpr double slack = 0.04;
/// What chemistry must gain to take a line that was gone over again for a double bond.
constexpr double retraceAsDouble = 1.5;
} // namespace bundle

/// The ends of bonds, at each other and at letters.
namespace joint {
constexpr double widestGap = 0.42;
/// Beyond this a line does not lead to a label.
constexpr double worstAim = 5;
constexpr Ceiling letterGap{0.2, 0.08};
/// A bond may aim this share of a letter's size from its centre.
constexpr double aimShare = 0.35;
constexpr Ceiling miss{0, 0.08};
/// How far a bond may run past the centre of its letter, outside it and inside.
constexpr Ceiling pastLetter{-0.05, 0.04};
constexpr Ceiling pastLetterInside{0.1, 0.04};
constexpr double searchSlack = 0.05;
/// A line shorter than `longestPatch`, this near to other ends, only closes a gap.
constexpr double patchGap = 0.1;
constexpr double labelReach = 0.6;
constexpr Ceiling gap{0.13, 0.1};
/// Half the size of a label that was there before.
constexpr double printedLetter = 0.2;
/// What a letter must beat for an end that touches another.
constexpr double vertexPreference = 0.8;
constexpr Ceiling touch{0.06, 0.05};
constexpr double longestPatch = 0.33;
constexpr double widestLoneGap = 0.35;
constexpr double widestGapBetweenVertices = 0.24;
/// In the place of a vertex, of the end of a multiple bond.
constexpr double spreadEndWeight = 0.2;
/// A bond that leads to the H of OH.
constexpr double sideLetterCost = 1.5;
} // namespace joint

/// The graph as a whole.
namespace graph {
constexpr double shortestBond = 0.36;
constexpr double patchCost = 6;
constexpr double overwritingCost = 3;
constexpr double thinBox = 0.02;
constexpr double overwritingOverlap = 0.55;
constexpr double overwritingSize = 0.7;
constexpr double crowdingReach = 0.1;
constexpr double crowdingCost = 1;
constexpr double overlapCost = 5;
constexpr double siteDistanceCost = 0.3;
constexpr double worstSite = 4;
constexpr double printedLetter = joint::printedLetter;
constexpr double plusAtCornerCost = 3;
constexpr double minusAtCornerCost = 4.5;
constexpr Tolerance signGap{-0.05, 0.22, 0.07};
constexpr double lowSignCost = 3.0;
constexpr Tolerance signHeight{0.12, 1, 0.05};
constexpr double worstBearer = 7;
constexpr double secondSignCost = 3;
constexpr double bondCost = 0.3;
constexpr double worstLengthCost = 7.0;
/// A logarithm.
constexpr Tolerance bondLength{-0.22, 0.25, 0.15};
constexpr double loneBondCost = 2;
constexpr double bondUnderLetterCost = 3;
constexpr double twinBondCost = 3;
constexpr double worstAngleCost = 3.0;
constexpr Ceiling angleCosine{0.55, 0.12};
constexpr double loneLabelCost = 3;
constexpr double looseEndCost = 0.6;
/// From a new label to the atom that it replaces.
constexpr Ceiling offLabel{0.08, 0.05};
constexpr Ceiling offCorner{0.03, 0.05};
/// For each connected part past the first.
constexpr double pieceCost = 1.5;
/// A shorter bond with a loose end may be an overshoot, and costs this much to leave out.
constexpr double doubtfulSpan = 0.55;
constexpr double overshootCost = 1;
/// A corner between two single bonds that does not bend.
constexpr double straightCosine = -0.97;
constexpr double straightCornerCost = 1.5;
} // namespace graph

/// The search for the cheapest choice of symbols.
namespace search {
/// How far the effect of a symbol reaches, in bond lengths.
constexpr double influence = 0.9;
constexpr int mostSweeps = 4;
constexpr int mostUses = 10;
constexpr int mostTrials = 20'000;
/// Context seldom makes up for more than this.
constexpr double hopeless = 9;
/// The estimate for a line, for each bond by which it is shorter than `fullLine`.
constexpr double shortnessCost = 12;
constexpr double fullLine = 0.75;
constexpr double leastLineCost = 0.3;
constexpr double mostLineCost = 6.0;
constexpr double alwaysTried = 2;
/// The promise of the symbols with which the search starts.
constexpr double firstChoice = 2;
constexpr double leastGain = 0.01;
/// To know the writer's size by.
constexpr std::size_t fewestLetters = 3;
/// For a label that the user has chosen.
constexpr double rulingGain = 60;
/// Letters and bonds that are nearer than this in cost are marked as doubtful.
constexpr double safeLead = 1.5;
constexpr int mostRereadings = 6;
} // namespace search

/// The length of a bond. Ratios of lengths are logarithms, unless called factors.
namespace scale {
/// In strokes. The larger the sketch, the surer its straight stretches give the scale.
constexpr std::size_t smallSketch = 8;
constexpr std::size_t mediumSketch = 80;
constexpr double usualLetterHeight = 0.42;
constexpr double clearLetter = 1;
/// A straight stretch bends by less than this share of its length.
constexpr double straightShare = 0.1;
/// The share of the ink that lies in stretches shorter than a bond.
constexpr double bondShare = 0.72;
constexpr Tolerance besideStructure{-0.3, 0.6, 0.15};
constexpr Tolerance besideUsual{-0.3, 0.6, 0.35};
constexpr double noBondsCost = 3;
constexpr Ceiling overStraights{0.5, 0.25};
constexpr double rereadFactor = 1.05;
/// A second reading whose bonds are still this far off is followed by a third.
constexpr double unsettledFactor = 1.2;
constexpr double knownLettersCost = 4;
constexpr double distinctFactor = 1.3;
/// A reading is poor if it costs more than this, and `poorStroke` for each stroke.
constexpr double poorReading = 3;
constexpr double poorStroke = 0.6;
constexpr double shortBondShare = 0.15;
constexpr double plausibleFactor = 4;
/// How finely a stroke is resampled while there is no bond to measure it by.
constexpr double stepsPerSize = 64;
constexpr double stepsPerPoint = 8;
constexpr double spareSteps = 32;
constexpr double mostSteps = 1000;
/// Of the size of a stroke.
constexpr double jitterShare = 0.01;
} // namespace scale

/// Straightening.
namespace tidying {
constexpr double furthestMove = 1.0 / 7;
constexpr int rounds = 12;
constexpr double gridDegrees = 30;
constexpr double snapDegrees = 8;
/// A ring with an atom this far from its regular place is left alone.
constexpr double outOfShape = 0.3;
/// Against 1 for a bond.
constexpr double ringWeight = 4;
constexpr double homeWeight = 0.1;
constexpr int largestRing = 8;
} // namespace tidying

/// Scribbles that erase.
namespace scribble {
constexpr int steps = 400;
/// The steps at which a stroke is tested for lying under a scribble.
constexpr int probes = 10;
/// The least swing, as a share of the scribble's size.
constexpr double swingShare = 0.125;
constexpr int fewestReversals = 6;
constexpr double margin = 0.06;
/// As a multiple of its size.
constexpr double leastInk = 3;
constexpr double straightShare = 0.05;
constexpr double reversalCosine = -0.65;
/// Joined letters go to and fro as well. They are writing if they make a label as cheap as this.
constexpr double clearWriting = 4;
/// Each scribble takes a reading of what lies before it. This many strokes and atoms may be read
/// so.
constexpr std::size_t erasingBudget = 6'000;
} // namespace scribble

/// How a label fits its bonds, while the strokes are still being sorted out.
namespace lexicon {
constexpr double overfullCost = 7;
constexpr double joinedCost = 1;
constexpr double methoxyRarity = 2.5;
constexpr double anionRarity = 2;
constexpr double expandedShellCost = 0.5;
constexpr double furtherBondCost = 2;
constexpr double loneGroupCost = 3;
constexpr double tooFewHydrogensCost = 4;
constexpr double unwrittenHydrogensCost = 2.5;
/// Its atomic number.
constexpr int heaviestMetal = 83;
} // namespace lexicon

/// Letters that share a stroke with each other, or with a bond.
namespace joined {
constexpr double cost = 1.5;
/// A stroke that may be two letters is cut at every `cutSpacing` of its `steps`.
constexpr int steps = 48;
constexpr int cutSpacing = 2;
constexpr int firstCut = 12;
constexpr int lastCut = 42;
constexpr std::size_t mostPairs = 6;
/// The run between two letters covers this share of its ink, and at most so much of a letter's
/// size.
constexpr double ligatureShare = 0.85;
constexpr double longestLigature = 1.2;
/// Rarer labels are printed.
constexpr double mostRarity = 2.5;
constexpr int mostStrokes = 60;
constexpr double widestPair = 1.3;
constexpr double pairAspect = 0.75;
/// Of the first letter's size.
constexpr double overlapShare = 0.3;
constexpr double worstHalf = 2;
/// The join deforms the second letter, so this share of its cost is forgiven.
constexpr double worstSecondHalf = 6;
constexpr double forgivenShare = 0.5;
/// The stem of a B, or the dot of an i, lies this near to the stroke.
constexpr double companionReach = 0.1;
constexpr double smallestLetter = 0.22;
constexpr double largestLetter = 0.7;
constexpr double clearLetter = 0.4;
/// A letter has this many times its size in ink, and covers `areaShare` of its square.
constexpr double curlShare = 1.8;
constexpr double areaShare = 0.3;
/// Of half a bond of ink after a letter: the distance that it covers, and how far it gets away.
constexpr double straightShare = 0.93;
constexpr double leavingShare = 0.6;
constexpr double longestStroke = 20;
} // namespace joined

/// Mass numbers, and the digits of charges.
namespace raised {
constexpr double reach = 0.6;
constexpr Tolerance gap{-0.05, 0.2, 0.05};
constexpr double worstDigit = 4;
constexpr double worstBearer = 6;
constexpr double massCost = 2.5;
/// Against the height of the atom's letter; the size is a logarithm.
constexpr Tolerance massRise{0.3, 0.9, 0.1};
constexpr Tolerance massSize{-0.9, -0.2, 0.15};
constexpr double chargeCost = 1;
constexpr Tolerance digitHeight{0.15, 0.4, 0.05};
/// Of the sign's centre under the digit's, against the digit's height.
constexpr Tolerance signDrop{-0.3, 0.3, 0.15};
constexpr int mostGlyphs = 12;
constexpr int mostSymbols = 500;
} // namespace raised

/// Arrows. Shares are of the length of the shaft.
namespace arrow {
constexpr int steps = 96;
constexpr int mostArrows = 200;
constexpr double shortestInBonds = 0.9;
/// These two are of the size of the stroke.
constexpr double wobbleShare = 0.07;
constexpr double shaftShare = 0.8;
constexpr double touchShare = 0.15;
/// How far a closed head may stand out beyond its shaft.
constexpr double protrudingShare = 0.25;
constexpr double clearShare = 0.1;
constexpr double longestBarbShare = 0.48;
constexpr double narrowestBarbShare = 0.018;
constexpr double leastDegrees = 14;
constexpr double mostDegrees = 65;
constexpr double snapDegrees = 10;
/// Between the ends of the two halves of an equilibrium.
constexpr double pairShare = 0.45;
} // namespace arrow

} // namespace locant::ink::tuning
