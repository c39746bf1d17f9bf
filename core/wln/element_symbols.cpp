#include "wln/element_symbols.h"

#include <array>
#include <cctype>

namespace locant::wln {
namespace {

struct OwnLetters {
    Element element;
    std::string_view letters;
};

/// The halogens keep their WLN letters, and elements whose letter is taken get two.
constexpr std::array<OwnLetters, 7> ownLetters{{{Element::Br, "E"},
                                                {Element::Cl, "G"},
                                                {Element::K, "KA"},
                                                {Element::U, "UR"},
                                                {Element::V, "VA"},
                                                {Element::W, "WO"},
                                                {Element::Y, "YT"}}};

} // namespace

std::string hyphenatedLetters(Element element) {
    for (const OwnLetters& own : ownLetters) {
        if (own.element == element) {
            return std::string(own.letters);
        }
    }
    std::string letters(symbolOf(element));
    letters.back() = static_cast<char>(std::toupper(letters.back()));
    return letters;
}

std::optional<Element> hyphenatedElement(std::string_view letters) {
    for (const OwnLetters& own : ownLetters) {
        if (own.letters == letters) {
            return own.element;
        }
    }
    std::string symbol(letters);
    if (symbol.size() == 2) {
        symbol[1] = static_cast<char>(std::tolower(static_cast<unsigned char>(symbol[1])));
    }
    const std::optional<Element> element = elementWithSymbol(symbol);
    const bool letterIsTaken = element && symbol.size() == 1 && isMetal(*element);
    return letterIsTaken || element == Element::None ? std::nullopt : element;
}

} // namespace locant::wln
