#pragma once

#include "wln/read/edited_text.h"

namespace locant::wln {

/// Undoes what word processors, web pages and spreadsheets do to a text. None of it is a choice.
void undoTypography(EditedText& text);

/// Whether the text is words of a language, which capitals might turn into WLN by chance.
bool looksLikeProse(std::string_view text);

/// Where the " &&" of a free-text note begins; the end of the text if it has none.
int startOfNote(std::string_view text);

} // namespace locant::wln
