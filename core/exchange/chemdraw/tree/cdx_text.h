#pragma once

// CDX's strings, and the tables of fonts and colours that their runs point into.

#include "exchange/chemdraw/tree/node.h"

#include <map>

namespace locant::exchange::chemdraw {

/// The Windows code page of each font.
using CodePages = std::map<int, int>;

/// A string without its styles, as UTF-8. Some programs leave out the count of runs.
std::string plainString(std::string_view bytes);

/// The `s` elements of a text, from its two properties. Either may be empty.
std::vector<Node> decodeRuns(std::string_view legacy, std::string_view utf8,
                             const CodePages& codePages);

/// The value of the text property, in Windows-1252 as far as that goes, or in UTF-8.
std::string encodeRuns(const Node& text, bool asUtf8);

Node decodeFontTable(std::string_view bytes, CodePages& codePages);
std::string encodeFontTable(const Node& table);
Node decodeColourTable(std::string_view bytes);
std::string encodeColourTable(const Node& table);

} // namespace locant::exchange::chemdraw
