#pragma once

#include <cstdint>
#include <string_view>

namespace locant::vision {

// Unsigned numbers of up to four bytes in a file. Bytes past its end count as zero.

inline std::uint32_t byteAt(std::string_view bytes, std::size_t offset) {
    return offset < bytes.size() ? static_cast<unsigned char>(bytes[offset]) : 0;
}

inline std::uint32_t bigEndianAt(std::string_view bytes, std::size_t offset, int width) {
    std::uint32_t number = 0;
    for (int index = 0; index < width; ++index) {
        number = number << 8 | byteAt(bytes, offset + index);
    }
    return number;
}

inline std::uint32_t littleEndianAt(std::string_view bytes, std::size_t offset, int width) {
    std::uint32_t number = 0;
    for (int index = width - 1; index >= 0; --index) {
        number = number << 8 | byteAt(bytes, offset + index);
    }
    return number;
}

} // namespace locant::vision
