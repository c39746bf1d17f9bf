#pragma once

// Names are detected only where no notation fits, so that no notation changes its meaning and no
// file of notations starts Java.

#include "formats/detection.h"

#include <optional>

namespace locant {

const Format& nameFormat();

Resemblance resemblesName(std::string_view text);

/// The vote for names, if they far outnumber the lines that `notations` voted for; otherwise
/// `notations`. Lines that look like names but are not known carry the format without any weight.
FormatVote withNamesCounted(const FormatVote& notations, const std::vector<std::string>& lines);

/// The one name that these few lines make, as when it is copied from a PDF; nothing if they are a
/// list, a notation or no name at all.
std::optional<std::string> nameOfBrokenLines(std::string_view text);

} // namespace locant
