#pragma once

#include <optional>
#include <string_view>

namespace locant::vision {

/// `Heif`, in which some phones save photographs, is known only so that its refusal can advise.
enum class PictureKind { Png, Jpeg, Tiff, Bmp, Gif, WebP, Pdf, Svg, Heif };

/// By content, since pictures often have the wrong extension, or none.
std::optional<PictureKind> pictureKindOf(std::string_view firstBytes);

/// "PNG", "WebP". Qt's decoders go by the same names.
const char* titleOf(PictureKind kind);

} // namespace locant::vision
