#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace locant::exchange::chemdraw {

/// Takes little-endian numbers off the front of some bytes. Past the end it gives zeros.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    std::size_t left() const { return rest_.size(); }
    bool overran() const { return overran_; }

    std::string_view take(std::size_t count) {
        overran_ |= count > rest_.size();
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::uint64_t unsignedOf(std::size_t width) {
        std::uint64_t value = 0;
        int shift = 0;
        for (const char byte : take(width)) {
            value |= std::uint64_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        return value;
    }

    /// Of one to four bytes.
    std::int64_t signedOf(std::size_t width) {
        const std::int64_t sign = std::int64_t{1} << (8 * width - 1);
        return (static_cast<std::int64_t>(unsignedOf(width)) ^ sign) - sign;
    }

    std::uint16_t word() { return static_cast<std::uint16_t>(unsignedOf(2)); }

private:
    std::string_view rest_;
    bool overran_ = false;
};

inline void appendNumber(std::string& bytes, std::int64_t value, int width) {
    for (int place = 0; place < width; ++place) {
        bytes += static_cast<char>(static_cast<std::uint64_t>(value) >> (8 * place));
    }
}

} // namespace locant::exchange::chemdraw
