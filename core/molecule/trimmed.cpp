#include "molecule/trimmed.h"

namespace locant {

std::string_view trimmed(std::string_view text) {
    const auto blank = [](char byte) {
        return byte == ' ' || byte == '\0' || (byte >= '\t' && byte <= '\r');
    };
    while (!text.empty() && (blank(text.front()) || text.starts_with(noBreakSpace))) {
        text.remove_prefix(blank(text.front()) ? 1 : noBreakSpace.size());
    }
    while (!text.empty() && (blank(text.back()) || text.ends_with(noBreakSpace))) {
        text.remove_suffix(blank(text.back()) ? 1 : noBreakSpace.size());
    }
    return text;
}

} // namespace locant
