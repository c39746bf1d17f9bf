#include "vision/files/png_chunks.h"

#include "vision/files/numbers.h"

#include <QString>

#define ZLIB_CONST
#include <zlib.h>

#include <array>

namespace locant::vision {
namespace {

std::string inflated(std::string_view packed) {
    constexpr std::size_t longestText = std::size_t{64} << 20;
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    std::string text;
    int status = inflateInit(&stream);
    for (std::array<char, 1 << 14> piece{}; status == Z_OK && text.size() <= longestText;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = piece.size();
        status = inflate(&stream, Z_NO_FLUSH);
        text.append(piece.data(), piece.size() - stream.avail_out);
    }
    inflateEnd(&stream);
    return status == Z_STREAM_END ? text : std::string();
}

std::string_view afterZeroByte(std::string_view bytes) {
    const std::size_t zero = bytes.find('\0');
    return zero == std::string_view::npos ? std::string_view() : bytes.substr(zero + 1);
}

} // namespace

std::vector<PngChunk> chunksOfPng(std::string_view png) {
    constexpr std::size_t signatureBytes = 8;
    // The length, the type and the checksum.
    constexpr std::size_t frameBytes = 12;
    std::vector<PngChunk> chunks;
    for (std::size_t at = signatureBytes; chunks.empty() || chunks.back().type != "IEND";) {
        const std::size_t length = bigEndianAt(png, at, 4);
        if (at + frameBytes + length > png.size()) {
            break;
        }
        const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(&png[at + 4]), length + 4);
        chunks.push_back({png.substr(at + 4, 4), png.substr(at + 8, length),
                          sum == bigEndianAt(png, at + 8 + length, 4)});
        if (!chunks.back().sound && length == 0) {
            break; // A run of zeros would pass for millions of empty chunks.
        }
        at += frameBytes + length;
    }
    return chunks;
}

std::string_view keywordOf(const PngChunk& chunk) {
    const bool isText = chunk.type == "tEXt" || chunk.type == "zTXt" || chunk.type == "iTXt";
    return isText ? chunk.data.substr(0, chunk.data.find('\0')) : std::string_view();
}

std::string textOf(const PngChunk& chunk) {
    const std::string_view rest = afterZeroByte(chunk.data);
    if (!chunk.sound || rest.size() < 2) {
        return chunk.sound && chunk.type == "tEXt" ? std::string(rest) : std::string();
    }
    if (chunk.type == "iTXt") {
        // Two bytes on the packing, then a language and a translated keyword.
        const std::string_view text = afterZeroByte(afterZeroByte(rest.substr(2)));
        return rest[0] != 0 ? inflated(text) : std::string(text);
    }
    const std::string latin1 = chunk.type == "zTXt" ? inflated(rest.substr(1)) : std::string(rest);
    return QString::fromLatin1(latin1.data(), std::ssize(latin1)).toStdString();
}

} // namespace locant::vision
