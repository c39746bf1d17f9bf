#pragma once

// Which characters of a text are set as subscripts and superscripts.

#include <cstdint>
#include <string_view>
#include <vector>

namespace locant {

enum class Level : std::uint8_t { Baseline, Lowered, Raised };

/// A level for each byte of a text that is known to be chemistry: digits after a letter or a
/// bracket go down, and a charge at the end of a word goes up.
std::vector<Level> levelsInFormula(std::string_view text);

/// As above, but only within the words that spell formulas: K2CO3, not 3a, S1 or HSP90.
std::vector<Level> levelsInProse(std::string_view text);

} // namespace locant
