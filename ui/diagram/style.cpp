#include "diagram/style.h"

namespace locant {
namespace {

struct Shades {
    QRgb onLight;
    QRgb onDark;
};

/// The usual hues, each at a contrast of 4.5 or more on its background.
Shades shadesOf(Element element) {
    switch (element) {
    case Element::N:
        return {0x1f4fd8, 0x8fb0ff};
    case Element::O:
        return {0xd11a1a, 0xff8a80};
    case Element::S:
    case Element::Se:
        return {0x8f7000, 0xf0d050};
    case Element::P:
        return {0xb85400, 0xffab5c};
    case Element::F:
    case Element::Cl:
        return {0x12802a, 0x6fdc82};
    case Element::Br:
        return {0x96301e, 0xe8a08a};
    case Element::I:
        return {0x8a1a9c, 0xdc9cf0};
    case Element::B:
    case Element::Si:
        return {0x8c5a3c, 0xe0b89c};
    default:
        return isMetal(element) ? Shades{0x5a4a9c, 0xb8b0f0} : Shades{0x000000, 0xececec};
    }
}

} // namespace

std::vector<Style> stylePresets() {
    return {
        Style{},
        {.name = "Compact",
         .bondLength = 12.2,
         .lineWidth = 0.5,
         .boldWidth = 1.6,
         .labelMargin = 1.25,
         .hashSpacing = 1.8,
         .fontSize = 7},
        {.name = "Thesis",
         .bondLength = 17,
         .lineWidth = 0.7,
         .boldWidth = 2.3,
         .hashSpacing = 2.6,
         .fontSize = 11,
         .fontFamily = "Times New Roman"},
        {.name = "Slide",
         .bondLength = 30,
         .lineWidth = 1.6,
         .boldWidth = 4.4,
         .labelMargin = 2.6,
         .hashSpacing = 4.4,
         .fontSize = 18},
    };
}

Style styleNamed(const QString& name) {
    for (const Style& style : stylePresets()) {
        if (style.name == name) {
            return style;
        }
    }
    return {};
}

Theme themeOn(const QColor& background) {
    return background.lightnessF() < 0.5 ? Theme::Dark : Theme::Light;
}

QColor inkColour(Theme theme, Element element) {
    const Shades shades = shadesOf(element);
    return theme == Theme::Dark ? shades.onDark : shades.onLight;
}

QColor accentColour(Theme theme) {
    return theme == Theme::Dark ? QRgb{0x5cd0d0} : QRgb{0x007878};
}

} // namespace locant
