#pragma once

// The rank of symbols, rising: R, space, &, -, /, numbers by value, then the letters.

#include <string>
#include <string_view>

namespace locant::wln {

/// Ranks any symbol but a number.
constexpr int rankOf(char symbol) {
    constexpr int afterNumbers = 1'000'000;
    const int code = static_cast<unsigned char>(symbol);
    if (symbol == 'R') {
        return 0;
    }
    return symbol < '0' ? 1 + code : afterNumbers + code;
}

constexpr int rankOfNumber(int value) {
    return '0' + 1 + value;
}

/// A key whose plain order is that of the notations, each after its own beginning.
/// Any text has one.
std::u32string sortKey(std::string_view notation);

} // namespace locant::wln
