#pragma once

#include "molecule/result.h"
#include "molecule/trimmed.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant {

/// Views into the text. A line may end in LF, CR LF or CR.
std::vector<std::string_view> linesOf(std::string_view text);

/// Where `part`, which is a view into `text`, lies in it.
Span spanIn(std::string_view text, std::string_view part);

/// The refusal of a file that is far larger than any structure within the limits needs, if it is.
std::optional<Problem> tooLargeAFile(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);

} // namespace locant
