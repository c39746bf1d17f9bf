#pragma once

#include "ink/geometry/path.h"

#include <array>
#include <string_view>

namespace locant::ink {

/// What the model tells apart; "?" is ink that is no character. C and c, O, o and 0, and others
/// that differ only in size share a class. resources/handwriting/samples.py has the same list.
constexpr std::string_view characterClasses =
    "?ABCDEFGHIJKLMNOPQRSTUVWXYZabdefghijlmnqrty123456789+-@";
/// The class of Cl written in one stroke.
constexpr char joinedCl = '@';

/// The probability of each of `characterClasses`.
using CharacterOdds = std::array<float, characterClasses.size()>;

/// Runs the trained network on strokes that may be one character.
CharacterOdds classifyCharacter(const std::vector<const Path*>& strokes);

/// The probability that the ink was meant as `character`, counting shapes that stand in for it:
/// a plain upright line may be l, 1 or I.
double oddsOf(const CharacterOdds& odds, char character);

} // namespace locant::ink
