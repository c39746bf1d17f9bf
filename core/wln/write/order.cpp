#include "wln/write/order.h"

#include <algorithm>

namespace locant::wln {

std::u32string sortKey(std::string_view notation) {
    constexpr int largestNumber = 99'999;
    const auto isDigit = [&](std::size_t at) {
        return at < notation.size() && notation[at] >= '0' && notation[at] <= '9';
    };
    std::u32string key;
    key.reserve(notation.size());
    for (std::size_t at = 0; at < notation.size();) {
        if (isDigit(at)) {
            int value = 0;
            for (; isDigit(at); ++at) {
                value = std::min(largestNumber, value * 10 + (notation[at] - '0'));
            }
            key.push_back(rankOfNumber(value));
            continue;
        }
        // After a space, R is a locant and keeps its place in the alphabet.
        const bool locantR = notation[at] == 'R' && at > 0 && notation[at - 1] == ' ';
        key.push_back(locantR ? rankOf('Q') + 1 : rankOf(notation[at]));
        ++at;
    }
    return key;
}

} // namespace locant::wln
