#pragma once

// The detectors of the table of formats. They look at characters alone, and never read the text.

#include "formats/format.h"

namespace locant {

Resemblance resemblesWln(std::string_view text);
Resemblance resemblesSmiles(std::string_view text);
Resemblance resemblesReactionSmiles(std::string_view text);
Resemblance resemblesRxn(std::string_view text);
Resemblance resemblesMolfile(std::string_view text);
Resemblance resemblesSdFile(std::string_view text);
Resemblance resemblesInchi(std::string_view text);
Resemblance resemblesEisman(std::string_view text);
Resemblance resemblesHiz(std::string_view text);
Resemblance resemblesHizMatrix(std::string_view text);
Resemblance resemblesWelch(std::string_view text);
Resemblance resemblesInkml(std::string_view text);
Resemblance resemblesCdxml(std::string_view text);

} // namespace locant
