#pragma once

#include "formats/record.h"

namespace locant {

/// The WLN strings in running text, in order, each as a record with its line and column. Words in
/// capitals, formulas and codes that merely happen to be valid WLN are left out.
std::vector<Record> extractNotations(std::string_view text);

} // namespace locant
