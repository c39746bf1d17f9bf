#pragma once

// Names as people type and copy them.

#include <string>
#include <string_view>
#include <vector>

namespace locant::names {

/// What the text may have been before it was typeset, the likeliest first: on one line, with
/// plain hyphens, primes and blanks. There are several where a line was broken or the name
/// inverted for an index.
std::vector<std::string> spellingsOf(std::string_view text);

/// The same for all ways of writing a name: without case, blanks and hyphens, with Greek letters
/// spelt out and one spelling of sulfur, aluminium and caesium.
std::string keyOf(std::string_view name);

/// Whether the text is made of words, as a name is and a notation or a row of a table is not.
bool looksLikeName(std::string_view text);

/// The parts between separators, without the blanks round them. Empty parts count.
std::vector<std::string_view> piecesOf(std::string_view text, char separator);

} // namespace locant::names
