#pragma once

#include "formats/format.h"

#include <string>

namespace locant {

/// A text as one format reads it.
struct Interpretation {
    const Format* format = nullptr;
    Reading reading;
};

/// Every different structure that the text of one record can mean, the likeliest first: `OCO` is
/// methanediol in SMILES and carbon dioxide in WLN. A reading that needs repair counts only if no
/// format takes the text as it stands. Among sound readings, `preferred` comes first. Blanks round
/// the text and a name after it are allowed; spans refer to the text as given.
std::vector<Interpretation> detectFormats(std::string_view text, const ReadOptions& options = {},
                                          const Format* preferred = nullptr);

/// The first of `detectFormats`, or else what the format that the text resembles most says is
/// wrong with it.
Result<Interpretation> readAnyFormat(std::string_view text, const ReadOptions& options = {},
                                     const Format* preferred = nullptr);

/// The format that the text looks most like, valid or not; null if it looks like none.
const Format* closestFormat(std::string_view text);

} // namespace locant
