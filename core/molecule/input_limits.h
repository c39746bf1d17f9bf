#pragma once

/// Past a limit, input is refused at once with a message that names the limit.
namespace locant::limits {

constexpr int notationCharacters = 20'000;
/// Atoms other than hydrogen, with multipliers expanded.
constexpr int heavyAtoms = 5'000;
constexpr int sketchStrokes = 5'000;
constexpr int sketchPoints = 1'000'000;
constexpr int pageObjects = 10'000;
constexpr int pageNesting = 64;
constexpr long long picturePixels = 100'000'000;

} // namespace locant::limits
