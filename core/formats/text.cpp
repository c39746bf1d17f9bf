#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

char toLower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// The start of the character that holds the byte at `offset`, or the end of the text.
std::size_t characterStart(std::string_view text, std::size_t offset) {
    offset = std::min(offset, text.size());
    while (offset > 0 && offset < text.size() && continuesCharacter(text[offset])) {
        --offset;
    }
    return offset;
}

} // namespace

std::string lowerCased(std::string_view text) {
    std::string lower(text);
    std::transform(lower.begin(), lower.end(), lower.begin(), toLower);
    return lower;
}

bool equalIgnoringCase(std::string_view first, std::string_view second) {
    return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                      [](char a, char b) { return toLower(a) == toLower(b); });
}

bool consistsOf(std::string_view text, std::string_view alphabet) {
    return text.find_first_not_of(alphabet) == std::string_view::npos;
}

bool containsAnyOf(std::string_view text, std::string_view alphabet) {
    return text.find_first_of(alphabet) != std::string_view::npos;
}

bool containsText(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    std::size_t begin = text.find_first_not_of(separators);
    while (begin != std::string_view::npos) {
        const std::size_t end = text.find_first_of(separators, begin);
        parts.push_back(text.substr(begin, end - begin));
        begin = text.find_first_not_of(separators, end);
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text += &part == parts.data() ? "" : separator;
        text += part;
    }
    return text;
}

int characterCount(std::string_view text) {
    return static_cast<int>(text.size() -
                            std::count_if(text.begin(), text.end(), continuesCharacter));
}

std::string_view firstBytes(std::string_view text, std::size_t most) {
    return text.substr(0, characterStart(text, most));
}

std::string onOneLine(std::string_view text) {
    std::string line(text);
    const auto isControl = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
    std::replace_if(line.begin(), line.end(), isControl, ' ');
    return line;
}

std::string caretExcerpt(std::string_view text, Span place) {
    constexpr std::size_t context = 45;
    constexpr std::string_view indent = "    ";
    const std::size_t at = characterStart(text, std::max(0, place.begin));
    const std::size_t lineBegin = text.substr(0, at).rfind('\n') + 1;
    const std::size_t lineEnd = std::min(text.find('\n', at), text.size());
    const std::size_t begin = characterStart(text, at - std::min(context, at - lineBegin));
    const std::size_t end = characterStart(text, std::min(lineEnd, at + context));

    const std::string before =
        (begin > lineBegin ? "..." : "") + onOneLine(text.substr(begin, at - begin));
    const std::string_view after = text.substr(at, end - at);
    const int marked = characterCount(after.substr(0, std::max(0, place.end - place.begin)));
    std::string excerpt(indent);
    excerpt += before + onOneLine(after) + (end < lineEnd ? "...\n" : "\n");
    excerpt.append(indent.size() + characterCount(before), ' ');
    return excerpt + '^' + std::string(std::max(0, marked - 1), '~') + '\n';
}

std::string extensionOf(std::string_view path) {
    const std::string_view file = path.substr(path.rfind('/') + 1);
    const std::size_t dot = file.rfind('.');
    return dot == std::string_view::npos ? "" : lowerCased(file.substr(dot + 1));
}

} // namespace locant
