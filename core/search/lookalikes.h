#pragma once

// Much that is valid WLN was never meant as such: OR, IF, H2O, 4G, 1965.

#include <string_view>

namespace locant {

/// Valid and canonical. People who write WLN follow its rules of order, and an acronym does so
/// only by chance.
bool isWellOrdered(std::string_view text);

/// "H2O", "CH3OH", "2HI".
bool isFormula(std::string_view text);

/// For valid WLN: whether it could be nothing else, wherever it stands.
bool isUnmistakable(std::string_view wln);

/// For valid WLN: whether to believe a text that calls it WLN.
bool mayBeMeantAsWln(std::string_view wln);

} // namespace locant
