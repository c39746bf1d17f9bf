#include "vision/files/picture_kind.h"

#include <algorithm>
#include <array>

namespace locant::vision {
namespace {

using namespace std::string_view_literals;

bool hasAt(std::string_view bytes, std::size_t offset, std::string_view sought) {
    return bytes.size() >= offset && bytes.substr(offset).starts_with(sought);
}

/// A notation may begin with "BM" too, but has no zeros where the header gives its own size.
bool startsBmp(std::string_view bytes) {
    return bytes.starts_with("BM") && hasAt(bytes, 15, "\0\0\0"sv) && bytes[14] != 0;
}

bool startsSvg(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 1024);
    const std::size_t first = head.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
    // The root is the first tag that is no declaration or comment.
    for (std::size_t tag = first; tag < head.size() && head[tag] == '<';
         tag = head.find('<', tag + 1)) {
        if (!hasAt(head, tag, "<?") && !hasAt(head, tag, "<!")) {
            return hasAt(head, tag, "<svg");
        }
    }
    return false;
}

bool startsHeif(std::string_view bytes) {
    constexpr std::array brands{"ftypheic"sv, "ftypheix"sv, "ftypmif1"sv, "ftypavif"sv};
    return std::ranges::any_of(brands, [&](auto brand) { return hasAt(bytes, 4, brand); });
}

} // namespace

std::optional<PictureKind> pictureKindOf(std::string_view firstBytes) {
    constexpr std::array<std::pair<std::string_view, PictureKind>, 9> signatures{{
        {"\x89PNG", PictureKind::Png},
        {"\xFF\xD8\xFF", PictureKind::Jpeg},
        {"II*\0"sv, PictureKind::Tiff},
        {"MM\0*"sv, PictureKind::Tiff},
        {"II+\0"sv, PictureKind::Tiff},
        {"MM\0+"sv, PictureKind::Tiff},
        {"GIF87a", PictureKind::Gif},
        {"GIF89a", PictureKind::Gif},
        {"%PDF-", PictureKind::Pdf},
    }};
    for (const auto& [signature, kind] : signatures) {
        if (firstBytes.starts_with(signature)) {
            return kind;
        }
    }
    if (firstBytes.starts_with("RIFF") && hasAt(firstBytes, 8, "WEBP")) {
        return PictureKind::WebP;
    }
    if (startsBmp(firstBytes)) {
        return PictureKind::Bmp;
    }
    if (startsHeif(firstBytes)) {
        return PictureKind::Heif;
    }
    return startsSvg(firstBytes) ? std::optional(PictureKind::Svg) : std::nullopt;
}

const char* titleOf(PictureKind kind) {
    constexpr std::array titles{"PNG", "JPEG", "TIFF", "BMP", "GIF", "WebP", "PDF", "SVG", "HEIF"};
    return titles.at(static_cast<std::size_t>(kind));
}

} // namespace locant::vision
