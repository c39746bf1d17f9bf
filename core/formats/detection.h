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
/// the text and a name after it are allowed; spans refer to the text as given. A text that is no
/// notation may be read as a chemical name.
std::vector<Interpretation> detectFormats(std::string_view text, const ReadOptions& options = {},
                                          const Format* preferred = nullptr);

/// As `detectFormats`, but never a name, so it does not start Java.
std::vector<Interpretation> detectNotations(std::string_view text, const ReadOptions& options = {},
                                            const Format* preferred = nullptr);

/// The first of `detectFormats`, or else what the format that the text resembles most says is
/// wrong with it.
Result<Interpretation> readAnyFormat(std::string_view text, const ReadOptions& options = {},
                                     const Format* preferred = nullptr);

/// The format that the text looks most like, valid or not; null if it looks like none.
const Format* closestFormat(std::string_view text);

/// What a record that needs no repair adds to a vote.
constexpr int soundRecordWeight = 20;

/// How well a format does on a sample of records.
struct FormatVote {
    /// Null if no format reads any of them.
    const Format* format = nullptr;
    /// Grows with the number read, the more so without repair.
    int weight = 0;
    /// A format that reads just as many, but as other structures.
    const Format* rival = nullptr;
};

/// The best notation for these lines or cells, or the vote for `only` if that is not null.
FormatVote voteOnFormat(const std::vector<std::string>& lines, const Format* only = nullptr);

/// A warning that names the rival.
std::string doubtOf(const FormatVote& vote);

} // namespace locant
