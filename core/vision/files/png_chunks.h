#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace locant::vision {

struct PngChunk {
    std::string_view type;
    std::string_view data;
    /// Whether the checksum agrees.
    bool sound = true;
};

/// Up to `IEND`, or as many as are whole.
std::vector<PngChunk> chunksOfPng(std::string_view png);

/// The keyword of a `tEXt`, `zTXt` or `iTXt` chunk; empty for any other.
std::string_view keywordOf(const PngChunk& chunk);

/// The text of such a chunk as UTF-8. Empty if it is damaged, or unpacks past 64 MB.
std::string textOf(const PngChunk& chunk);

} // namespace locant::vision
