#pragma once

#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace locant {

/// The bytes [begin, end) of a file, once unpacked.
struct Extent {
    long long begin = 0;
    long long end = 0;
};

/// The bytes of a file as they were read. Those of a large file are held packed. One thread may
/// append while others read.
class Transcript {
public:
    void append(std::string_view bytes);
    long long size() const;
    std::string slice(Extent extent) const;

private:
    const std::string& block(std::size_t index) const;

    mutable std::mutex mutex_;
    std::vector<std::string> blocks_;
    std::string open_;
    mutable std::string unpacked_;
    mutable std::size_t unpackedIndex_ = 0;
};

} // namespace locant
