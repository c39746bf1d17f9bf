#pragma once

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// The bits of a `face`.
namespace faces {
constexpr int bold = 1;
constexpr int italic = 2;
constexpr int underlined = 4;
constexpr int subscript = 32;
constexpr int superscript = 64;
constexpr int formula = subscript | superscript;
} // namespace faces

int faceOf(const Font& font);

/// The font of this family, size and face, in which what equals the usual is left open.
Font fontFrom(std::string family, double size, int face, const std::string& usualFamily,
              double usualSize);

/// The characters of a `t`, with Greek for what is set in the Symbol font.
std::string charactersOf(const Node& text, const Sheet& sheet);

/// A text, or a plus sign if that is all it says. None if it is blank or has no place.
std::optional<PageObject> readText(const Node& node, const Sheet& sheet);

Node writeText(const TextBlock& text, std::optional<Colour> colour, Sheet& sheet);
Node writePlus(const PlusSign& plus, std::optional<Colour> colour, Sheet& sheet);

} // namespace locant::exchange::chemdraw
