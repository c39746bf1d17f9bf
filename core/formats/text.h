#pragma once

// Small operations on UTF-8 text. Case is that of ASCII letters alone.

#include "molecule/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant {

/// Without spaces, tabs, line ends and non-breaking spaces at either end.
std::string_view trimmed(std::string_view text);

std::string lowerCased(std::string_view text);
bool equalIgnoringCase(std::string_view first, std::string_view second);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// Characters, not bytes.
int characterCount(std::string_view text);

/// With a space in place of each control character, so that it fits a cell of one line.
std::string onOneLine(std::string_view text);

/// Two indented lines: the text round `place`, and a caret under it.
std::string caretExcerpt(std::string_view text, Span place);

/// The extension in lower case, without its dot; empty if there is none.
std::string extensionOf(std::string_view path);

} // namespace locant
