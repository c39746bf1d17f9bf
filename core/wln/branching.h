#pragma once

#include "molecule/element.h"

namespace locant::wln {

/// Sulfur, selenium and tellurium are links in a chain, and become branch symbols only when W, a
/// lone O or U shows a higher valence.
constexpr bool isChalcogen(Element element) {
    return element == Element::S || element == Element::Se || element == Element::Te;
}

/// Whether P, S or a two-letter element has no room for another branch, so that no & need close it.
/// In `valence`, W counts four and a lone O (or a lone S on phosphorus) two.
inline bool isFullElement(Element element, int valence, int neighbours) {
    switch (groupOf(element)) {
    case 14:
        return valence >= 4;
    case 15:
        return valence >= 5;
    case 16:
        return valence >= 6 || (valence <= 4 && neighbours >= 3);
    default:
        return false;
    }
}

} // namespace locant::wln
