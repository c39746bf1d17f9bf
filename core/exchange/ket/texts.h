#pragma once

#include "exchange/ket/json.h"
#include "page/document.h"

namespace locant::exchange::ket {

/// Ketcher gives sizes in pixels, of which this many make 1 in its coordinates.
constexpr double pixelsInAUnit = 40;
constexpr double usualPixels = 13;

/// Either of the two forms of a text. Its position is its top left corner and its sizes are in
/// pixels, until `fitText` has been called.
TextBlock readText(const QJsonObject& node);

/// `unit` is the length of a standard bond in the file's coordinates.
void fitText(TextBlock& text, double unit, const PageStyle& style);

QJsonObject writeText(const TextBlock& text, const PageStyle& style);

} // namespace locant::exchange::ket
