#pragma once

#include "diagram/style.h"
#include "page/document.h"

#include <QFont>

namespace locant {

/// The page's own style, if it has one.
Style styleOf(const Document& document, const Style& fallback);

/// What the sizes of the page's fonts are measured against, and the fonts of its plain text: its
/// own style, or else ACS 1996 with the letters of `fallback`.
PageStyle pageStyleOf(const Document& document, const Style& fallback);

/// Gives the page another style, or none. Its text keeps its size against its bonds, so that it
/// still fits where it stands.
void adoptStyle(Document& document, const RareOptional<PageStyle>& style);

inline QColor toQt(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

/// Invalid for none, which stands for the theme's ink.
inline QColor toQt(const std::optional<Colour>& colour) {
    return colour ? toQt(*colour) : QColor();
}

} // namespace locant
