#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace locant {

/// `Bytes` is UTF-8 or Windows-1252, which only the content of a line can tell apart.
enum class Encoding { Bytes, Utf16Little, Utf16Big, Utf32Little, Utf32Big };

/// By the byte-order mark, or else by where the zero bytes fall.
Encoding encodingOf(std::string_view firstBytes);

/// What a file that is not text seems to be, with advice; empty for text.
std::string_view binaryFileFault(std::string_view firstBytes);

/// Leaves valid UTF-8 as it is, and takes anything else for Windows-1252. False if it looks more
/// like another code page.
bool mendToUtf8(std::string& line);

bool isAscii(std::string_view bytes);

/// The bytes of each code unit: 1, 2 or 4.
std::size_t unitSizeOf(Encoding encoding);

/// Between UTF-8 and a wide encoding. `Bytes` are left as they are.
std::string narrowed(std::string_view bytes, Encoding encoding);
std::string widened(std::string_view text, Encoding encoding);

/// Nothing if that code page lacks one of the characters.
std::optional<std::string> toWindows1252(std::string_view text);

} // namespace locant
