#include "molecule/lines.h"

#include <algorithm>

namespace locant {

std::vector<std::string_view> linesOf(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const auto* end = std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; });
        lines.emplace_back(text.begin(), end);
        text.remove_prefix(lines.back().size());
        // CR CR LF comes of converting a file to Windows line ends twice.
        const std::size_t size = text.starts_with("\r\r\n") ? 3 : text.starts_with("\r\n") ? 2 : 1;
        text.remove_prefix(std::min(size, text.size()));
    }
    return lines;
}

Span spanIn(std::string_view text, std::string_view part) {
    const auto begin = static_cast<int>(part.data() - text.data());
    return {begin, begin + static_cast<int>(part.size())};
}

std::optional<Problem> tooLargeAFile(std::string_view text) {
    if (text.size() <= 32'000'000) {
        return std::nullopt;
    }
    return Problem{"the text is past the limit of 32 MB for one structure"};
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

} // namespace locant
