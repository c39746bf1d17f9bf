#include "vision/files/damage.h"

#include "vision/files/numbers.h"
#include "vision/files/png_chunks.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace locant::vision {
namespace {

Damage cutOffUnless(bool whole) {
    return whole ? Damage::None : Damage::CutOff;
}

Damage damageOfPng(std::string_view bytes) {
    const std::vector<PngChunk> chunks = chunksOfPng(bytes);
    // A capital starts the type of a chunk that the pixels depend on.
    const auto spoilsPixels = [](const PngChunk& chunk) {
        return !chunk.sound && (chunk.type[0] & 0x20) == 0;
    };
    if (std::ranges::any_of(chunks, spoilsPixels)) {
        return Damage::Corrupt;
    }
    return cutOffUnless(!chunks.empty() && chunks.back().type == "IEND");
}

Damage damageOfJpeg(std::string_view bytes) {
    constexpr std::uint32_t startOfScan = 0xFFDA;
    constexpr std::uint32_t padding = 0xFFFF;
    // The segments before the pixels are skipped, since a thumbnail in one has its own end mark.
    std::size_t at = 2;
    while (byteAt(bytes, at) == 0xFF && bigEndianAt(bytes, at, 2) != startOfScan) {
        at += bigEndianAt(bytes, at, 2) == padding ? 1 : 2 + bigEndianAt(bytes, at + 2, 2);
    }
    return cutOffUnless(bytes.find("\xFF\xD9", at) != std::string_view::npos);
}

/// Only the first frame is read, so only that has to be whole.
Damage damageOfGif(std::string_view bytes) {
    const auto paletteBytes = [&](std::size_t flagsAt) -> std::size_t {
        const std::uint32_t flags = byteAt(bytes, flagsAt);
        return (flags & 0x80) != 0 ? 3U << ((flags & 7) + 1) : 0;
    };
    const auto afterBlocks = [&](std::size_t at) {
        while (byteAt(bytes, at) != 0) {
            at += 1 + byteAt(bytes, at);
        }
        return at + 1;
    };
    std::size_t at = 13 + paletteBytes(10);
    while (byteAt(bytes, at) == '!') {
        at = afterBlocks(at + 2);
    }
    return cutOffUnless(afterBlocks(at + 11 + paletteBytes(at + 9)) <= bytes.size());
}

Damage damageOfBmp(std::string_view bytes) {
    constexpr std::uint32_t usualHeaderBytes = 40;
    if (littleEndianAt(bytes, 14, 4) < usualHeaderBytes) {
        return cutOffUnless(littleEndianAt(bytes, 2, 4) <= bytes.size());
    }
    const std::uint32_t packing = littleEndianAt(bytes, 30, 4);
    const bool runLengths = packing == 1 || packing == 2;
    const double rowBits = 1.0 * littleEndianAt(bytes, 18, 4) * littleEndianAt(bytes, 28, 2);
    const double rows = std::abs(1.0 * static_cast<std::int32_t>(littleEndianAt(bytes, 22, 4)));
    const double pixelBytes = runLengths ? littleEndianAt(bytes, 34, 4) : rowBits / 8 * rows;
    return cutOffUnless(littleEndianAt(bytes, 10, 4) + pixelBytes <=
                        static_cast<double>(bytes.size()));
}

/// Follows the chain of directories, and looks whether the last piece of each page is there.
Damage damageOfTiff(std::string_view bytes) {
    constexpr std::size_t entryBytes = 12;
    // The tags of the offsets and of the lengths, for strips and for tiles.
    constexpr std::array<std::uint32_t, 4> pieceTags{273, 279, 324, 325};
    const auto numberAt = [&](std::size_t at, int width) -> std::size_t {
        return bytes[0] == 'I' ? littleEndianAt(bytes, at, width) : bigEndianAt(bytes, at, width);
    };
    const auto lastValueOf = [&](std::size_t entry) {
        const int width = numberAt(entry + 2, 2) == 3 ? 2 : 4;
        const std::size_t size = std::max<std::size_t>(1, numberAt(entry + 4, 4)) * width;
        const std::size_t last = (size <= 4 ? entry + 8 : numberAt(entry + 8, 4)) + size - width;
        return last < bytes.size() ? numberAt(last, width) : last + 1;
    };
    const bool isBigTiff = numberAt(2, 2) != 42;
    std::size_t directory = isBigTiff ? 0 : numberAt(4, 4);
    while (directory != 0) {
        const std::size_t end = directory + 2 + entryBytes * numberAt(directory, 2);
        std::size_t reach = 0;
        for (std::size_t entry = directory + 2; entry < end; entry += entryBytes) {
            reach += std::ranges::count(pieceTags, numberAt(entry, 2)) > 0 ? lastValueOf(entry) : 0;
        }
        if (std::max(end, reach) > bytes.size()) {
            return Damage::CutOff;
        }
        // Directories that point backwards could go round for ever.
        directory = numberAt(end, 4) >= end ? numberAt(end, 4) : 0;
    }
    return Damage::None;
}

} // namespace

Damage damageOf(std::string_view bytes, PictureKind kind) {
    switch (kind) {
    case PictureKind::Png:
        return damageOfPng(bytes);
    case PictureKind::Jpeg:
        return damageOfJpeg(bytes);
    case PictureKind::Tiff:
        return damageOfTiff(bytes);
    case PictureKind::Gif:
        return damageOfGif(bytes);
    case PictureKind::Bmp:
        return damageOfBmp(bytes);
    case PictureKind::WebP:
        return cutOffUnless(std::size_t{8} + littleEndianAt(bytes, 4, 4) <= bytes.size());
    case PictureKind::Pdf:
        return cutOffUnless(bytes.rfind("%%EOF") != std::string_view::npos);
    default:
        return Damage::None;
    }
}

} // namespace locant::vision
