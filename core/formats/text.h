#pragma once

// Small operations on UTF-8 text. Case is that of ASCII letters alone.

#include "molecule/lines.h"
#include "molecule/trimmed.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant {

constexpr std::string_view digitCharacters = "0123456789";
constexpr std::string_view capitalLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view smallLetters = "abcdefghijklmnopqrstuvwxyz";

std::string lowerCased(std::string_view text);
bool equalIgnoringCase(std::string_view first, std::string_view second);
bool consistsOf(std::string_view text, std::string_view alphabet);
bool containsAnyOf(std::string_view text, std::string_view alphabet);
bool containsText(std::string_view text, std::string_view part);

/// The parts between any of these characters, but for empty ones.
std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// Characters, not bytes.
int characterCount(std::string_view text);

/// As many whole characters as fit.
std::string_view firstBytes(std::string_view text, std::size_t most);

/// With a space in place of each control character, so that it fits a cell of one line.
std::string onOneLine(std::string_view text);

/// Two indented lines: the text round `place`, and a caret under it.
std::string caretExcerpt(std::string_view text, Span place);

/// The extension in lower case, without its dot; empty if there is none.
std::string extensionOf(std::string_view path);

} // namespace locant
